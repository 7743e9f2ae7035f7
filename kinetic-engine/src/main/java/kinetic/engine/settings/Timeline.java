package kinetic.engine.settings;

import java.math.BigDecimal;

/**
 * When a run writes its frames and ends.
 *
 * @param every the time between frames; the end time if only the first and the last are wanted
 */
public record Timeline(double end, double every) {
  static final int MOST_FRAMES = 100_000;

  /** A multiple of the interval that is this close to the end, in intervals, is the end. */
  private static final double SLACK = 1e-9;

  /** The time of a frame. Decimal arithmetic puts the third frame of every 0.05 at 0.15 exactly. */
  public double timeOf(int frame) {
    double time = BigDecimal.valueOf(every).multiply(BigDecimal.valueOf(frame)).doubleValue();
    return frame > 0 && time > end - SLACK * every ? end : time;
  }
}
