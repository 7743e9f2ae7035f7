package kinetic.engine.setup.settings;

import java.math.BigDecimal;

/**
 * When a run writes its frames and ends.
 *
 * @param every the time between frames; the end time if only the first and the last are wanted
 * @param checkpointEvery the time between checkpoints; infinite if none is set
 * @param maxDt the longest step; infinite if none is set
 * @param maxSteps the steps after which the run stops; {@link Long#MAX_VALUE} if none is set
 * @param steady the rate of change below which the run stops; 0 if none is set
 */
public record Timeline(
    double end, double every, double checkpointEvery, double maxDt, long maxSteps, double steady) {
  static final int MOST_FRAMES = 100_000;

  /** A multiple of the interval that is this close to the end, in intervals, is the end. */
  private static final double SLACK = 1e-9;

  /** The first output time after {@code time}. */
  public double after(double time) {
    return timeOf((int) (time / every + SLACK) + 1);
  }

  /** Decimal arithmetic puts the third frame of every 0.05 at 0.15 exactly. */
  public static double multiple(double interval, long times) {
    return BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(times)).doubleValue();
  }

  private double timeOf(int frame) {
    double time = multiple(every, frame);
    return time > end - SLACK * every ? end : time;
  }
}
