package kinetic.distribution.run;

/**
 * Turns Ctrl-C, SIGTERM and SIGHUP into a request that a run can answer after its step. Java
 * reports them only by starting to shut down, so a hook holds the shutdown up until {@link #exit}.
 */
public final class StopRequest implements AutoCloseable {
  private static volatile boolean shuttingDown;

  private final Thread hook;

  /** Watches for signals on behalf of the calling thread, until it is closed. */
  public StopRequest() {
    Thread runner = Thread.currentThread();
    hook = new Thread(() -> holdShutdown(runner));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException e) {
      noteShutdown();
    }
  }

  private static void noteShutdown() {
    shuttingDown = true;
  }

  private static void holdShutdown(Thread runner) {
    noteShutdown();
    try {
      runner.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public boolean isMade() {
    return shuttingDown;
  }

  /** Whether this process has had such a signal while anyone watched. */
  public static boolean wasSignalled() {
    return shuttingDown;
  }

  /** Ends the process. During a shutdown, {@link System#exit} would wait for the hook forever. */
  public static void exit(int status) {
    if (shuttingDown) {
      Runtime.getRuntime().halt(status);
    }
    System.exit(status);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      noteShutdown();
    }
  }
}
