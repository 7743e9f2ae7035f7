package kinetic.distribution.run;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import kinetic.engine.Simulation;
import kinetic.engine.text.Words;

/** Shows how far a run is: a bar on a terminal, and otherwise a line now and then. */
public final class Progress implements AutoCloseable {
  /** Where the progress goes. */
  public enum Display {
    NONE,
    LINES,
    BAR;

    /** What suits standard error. */
    public static Display detect(boolean quiet) {
      return quiet ? NONE : isTerminal() && !"dumb".equals(System.getenv("TERM")) ? BAR : LINES;
    }

    @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
    private static boolean isTerminal() {
      try {
        Path descriptor = Path.of("/proc/self/fd/" + Integer.getInteger("kinetic.stderr", 2));
        return Files.readSymbolicLink(descriptor).toString().matches("/dev/(pts/|tty).*");
      } catch (IOException e) {
        // Without /proc, Java can only tell whether standard input and output are a terminal.
        Console console = System.console();
        return console != null && console.isTerminal();
      }
    }
  }

  private static final double BAR_SECONDS = 0.2;
  private static final double LINE_SECONDS = 10;
  private static final double LONGEST_SILENCE = 600;
  private static final int BAR_LENGTH = 20;
  private static final String ERASE_LINE = "\033[K";

  private final Simulation simulation;
  private final Display display;
  private final PrintWriter err;
  private final DoubleSupplier seconds;
  private final double startSeconds;
  private final double startTime;
  private final long startSteps;
  private double due;
  private boolean barShown;

  public Progress(Simulation simulation, Display display, PrintWriter err) {
    this(simulation, display, err, () -> System.nanoTime() / 1e9);
  }

  Progress(Simulation simulation, Display display, PrintWriter err, DoubleSupplier seconds) {
    this.simulation = simulation;
    this.display = display;
    this.err = err;
    this.seconds = seconds;
    startSeconds = seconds.getAsDouble();
    startTime = simulation.time();
    startSteps = simulation.steps();
    due = display == Display.BAR ? BAR_SECONDS : LINE_SECONDS;
  }

  /** Call it after each step. */
  public void update() {
    double elapsed = seconds.getAsDouble() - startSeconds;
    if (display == Display.NONE || elapsed < due) {
      return;
    }
    double time = simulation.time();
    double done =
        Math.max(time / simulation.endTime(), (double) simulation.steps() / simulation.maxSteps());
    String state =
        String.format(
            Locale.ROOT,
            "%d%%, t = %s, step %d, %s left",
            (int) (100 * done),
            Words.number(time),
            simulation.steps(),
            duration(
                elapsed
                    * Math.min(
                        (simulation.endTime() - time) / (time - startTime),
                        (double) (simulation.maxSteps() - simulation.steps())
                            / (simulation.steps() - startSteps))));
    if (display == Display.BAR) {
      int filled = (int) (BAR_LENGTH * done);
      // The cursor rests at the start, so that a warning takes the bar's place.
      err.print(
          "["
              + "#".repeat(filled)
              + "-".repeat(BAR_LENGTH - filled)
              + "] "
              + state
              + ERASE_LINE
              + "\r");
      barShown = true;
      due = elapsed + BAR_SECONDS;
    } else {
      err.println(state);
      due = elapsed + Math.clamp(elapsed / 10, LINE_SECONDS, LONGEST_SILENCE);
    }
    err.flush();
  }

  static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    if (whole < 3_600) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return whole < 172_800
        ? whole / 3_600 + " h " + whole / 60 % 60 + " min"
        : Math.round(seconds / 86_400) + " days";
  }

  @Override
  public void close() {
    if (barShown) {
      err.print("\r" + ERASE_LINE);
      err.flush();
    }
  }
}
