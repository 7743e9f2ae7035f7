package kinetic.distribution.failure;

/** The command line asks for something that cannot be done. The message gives the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }
}
