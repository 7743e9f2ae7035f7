package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.failure.PluginException;
import kinetic.engine.failure.RankFailureException;
import kinetic.engine.plugin.Blame;
import kinetic.engine.text.MemoryLimit;
import kinetic.engine.text.Words;

/** Turns what went wrong into one message and an exit status. */
final class Failures {
  static final int OTHER = 1;
  static final int BAD_INPUT = 2;
  static final int NUMERICAL = 3;

  private static final String DEBUG = "KINETIC_DEBUG";

  private Failures() {}

  static int report(Throwable thrown, PrintWriter err) {
    Throwable failure = attribute(thrown);
    int status =
        switch (failure) {
          case InvalidCaseException _, PluginException _, BadInputException _ -> BAD_INPUT;
          case NumericalFailureException _ -> NUMERICAL;
          default -> OTHER;
        };
    String message =
        switch (failure) {
          case IOException _, RankFailureException _ -> failure.getMessage();
          case OutOfMemoryError _ ->
              "Memory ran out" + MemoryLimit.note() + ". Use fewer cells or fewer threads.";
          default -> status == OTHER ? unexpected(failure) : failure.getMessage();
        };
    String.valueOf(message).lines().forEach(line -> err.println("error: " + line));
    if (System.getenv(DEBUG) != null) {
      failure.printStackTrace(err);
    }
    return status;
  }

  /** A failure that has no message for users is a plugin's, if it passed through its code. */
  private static Throwable attribute(Throwable failure) {
    return switch (failure) {
      case InvalidCaseException _,
          PluginException _,
          BadInputException _,
          NumericalFailureException _,
          RankFailureException _,
          IOException _,
          OutOfMemoryError _ ->
          failure;
      default ->
          Blame.find(failure)
              .<Throwable>map(message -> new PluginException(message, failure))
              .orElse(failure);
    };
  }

  private static String unexpected(Throwable failure) {
    return "Unexpected failure: %s. Set %s=1 to see where."
        .formatted(Words.printable(failure.toString()), DEBUG);
  }
}
