package kinetic.distribution.run;

import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.text.Words;

/** The time that a command may take. It is up early enough for a run to write its last files. */
public final class WallTime {
  private static final String AMOUNT = "([0-9]{1,9}(?:\\.[0-9]{1,9})?)";
  private static final Pattern WITH_UNITS =
      Pattern.compile(
          "(?:%1$s ?d ?)?(?:%1$s ?h ?)?(?:%1$s ?m(?:in)? ?)?(?:%1$s ?s)?".formatted(AMOUNT));
  private static final Pattern AS_CLOCK =
      Pattern.compile("(?:([0-9]{1,9})-)?([0-9]{1,9}):([0-5][0-9]):([0-5][0-9])");
  private static final int[] SECONDS_OF_GROUPS = {86_400, 3_600, 60, 1};

  private final double limit;
  private final DoubleSupplier seconds;
  private final double start;
  private double lastReading;
  private double longestWriting;

  WallTime(double limit, DoubleSupplier seconds) {
    this.limit = limit;
    this.seconds = seconds;
    start = seconds.getAsDouble();
    lastReading = start;
  }

  /** Starts to count a number of seconds, which may be infinite. */
  public static WallTime of(double limit) {
    return new WallTime(limit, () -> System.nanoTime() / 1e9);
  }

  /**
   * The seconds in a text such as 1h30m, or 1:30:00 as schedulers have it.
   *
   * @throws BadInputException if it is neither
   */
  public static double secondsIn(String text) {
    Matcher parts = (text.contains(":") ? AS_CLOCK : WITH_UNITS).matcher(text.strip());
    double seconds = 0;
    for (int n = 0; parts.matches() && n < SECONDS_OF_GROUPS.length; n++) {
      String amount = parts.group(n + 1);
      seconds += amount == null ? 0 : Double.parseDouble(amount) * SECONDS_OF_GROUPS[n];
    }
    if (seconds == 0) {
      throw new BadInputException(
          "--wall-time %s: this has to be a time above 0, with its unit. Write one such as 2h, 90m, 45s, 1d12h or 2:00:00."
              .formatted(Words.excerpt(text)));
    }
    return seconds;
  }

  /** Call it before each step. All since the last one counts as writing. */
  void beginStep() {
    double now = seconds.getAsDouble();
    longestWriting = Math.max(longestWriting, now - lastReading);
    lastReading = now;
  }

  /** Leaves the set-up out of the time that writing takes. */
  void beginWriting() {
    lastReading = seconds.getAsDouble();
  }

  /** Call it after each step: whether another one, a frame and a checkpoint would not fit. */
  boolean isUpAfterStep() {
    double step = seconds.getAsDouble() - lastReading;
    lastReading += step;
    return lastReading - start + step + 2 * longestWriting >= limit;
  }
}
