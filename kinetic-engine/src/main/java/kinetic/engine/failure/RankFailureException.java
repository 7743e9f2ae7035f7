package kinetic.engine.failure;

/** Another process of the job has failed, for a cause that is neither the case's nor a plugin's. */
public final class RankFailureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure, naming the rank. */
  public RankFailureException(String message) {
    super(message);
  }
}
