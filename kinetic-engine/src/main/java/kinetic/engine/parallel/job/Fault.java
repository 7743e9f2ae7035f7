package kinetic.engine.parallel.job;

import java.io.IOException;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.PluginException;
import kinetic.engine.failure.RankFailureException;
import kinetic.engine.plugin.Blame;
import kinetic.engine.text.Words;

/** What went wrong on one rank, in a form that can be sent to another and thrown there. */
record Fault(Cause cause, int rank, String message) {
  enum Cause {
    CASE,
    PLUGIN,
    FILE,
    OTHER
  }

  static Fault of(Throwable failure, int rank) {
    String message = String.valueOf(failure.getMessage());
    return switch (failure) {
      case InvalidCaseException _ -> new Fault(Cause.CASE, rank, message);
      case PluginException _ -> new Fault(Cause.PLUGIN, rank, message);
      case IOException io -> new Fault(Cause.FILE, rank, Words.reason(io));
      case OutOfMemoryError _ ->
          new Fault(
              Cause.OTHER, rank, "Memory ran out. Use fewer cells, fewer threads or more nodes.");
      default ->
          Blame.find(failure)
              .map(blame -> new Fault(Cause.PLUGIN, rank, blame))
              .orElseGet(() -> new Fault(Cause.OTHER, rank, unexpected(failure)));
    };
  }

  private static String unexpected(Throwable failure) {
    StackTraceElement[] trace = failure.getStackTrace();
    return Words.printable(
        "Unexpected failure: " + failure + (trace.length > 0 ? " at " + trace[0] : "") + ".");
  }

  String encode() {
    return cause + " " + rank + " " + message;
  }

  static Fault decode(String text) {
    String[] words = text.split(" ", 3);
    return new Fault(Cause.valueOf(words[0]), Integer.parseInt(words[1]), words[2]);
  }

  IOException asFileFailure() {
    return new IOException(message + " on rank " + rank);
  }

  RuntimeException asException() {
    String located = "Rank " + rank + ": " + message;
    return switch (cause) {
      case CASE -> new InvalidCaseException(located);
      case PLUGIN -> new PluginException(located, null);
      case FILE, OTHER -> new RankFailureException(located);
    };
  }
}
