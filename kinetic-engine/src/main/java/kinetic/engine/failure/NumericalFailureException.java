package kinetic.engine.failure;

/** A step gave no admissible state. The simulation still holds the state from before that step. */
public final class NumericalFailureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure, with its step, its place and what to try. */
  public NumericalFailureException(String message) {
    super(message);
  }
}
