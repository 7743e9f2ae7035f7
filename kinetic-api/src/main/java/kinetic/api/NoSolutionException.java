package kinetic.api;

/** Says that a case has no known exact solution. It runs with a warning, and reports no errors. */
public final class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason as a clause, such as "the initial state is not a sine wave". */
  public NoSolutionException(String reason) {
    super(reason);
  }
}
