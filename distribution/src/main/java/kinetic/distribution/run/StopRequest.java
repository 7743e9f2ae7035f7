package kinetic.distribution.run;

import java.util.Arrays;

/**
 * Turns Ctrl-C, SIGTERM and SIGHUP into a request that a run can answer after its step. Java
 * reports them only by starting to shut down, so a hook holds the shutdown up until {@link #exit}.
 * The {@link WarningSignals} are such a request too.
 */
public final class StopRequest implements AutoCloseable {
  private static volatile boolean shuttingDown;
  private static volatile boolean warned;

  private final Thread hook;

  /** Watches for signals on behalf of the calling thread, until it is closed. */
  public StopRequest() {
    WarningSignals.answerWith(() -> warned = true);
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
    if (isExitCalled()) {
      System.err.println(
          "error: A plugin has ended the process with System.exit. It should throw instead.");
      Runtime.getRuntime().halt(1);
    }
    try {
      runner.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Such a call waits for the hook, so the hook must not wait for the run. Signals bypass it. */
  private static boolean isExitCalled() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            frame ->
                frame.getClassName().equals("java.lang.Runtime")
                    && frame.getMethodName().equals("exit"));
  }

  public boolean isMade() {
    return wasSignalled();
  }

  /** Whether this process has had such a signal while anyone watched. */
  public static boolean wasSignalled() {
    return shuttingDown || warned;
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
