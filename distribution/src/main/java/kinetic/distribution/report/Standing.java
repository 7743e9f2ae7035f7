package kinetic.distribution.report;

import java.util.Locale;
import kinetic.engine.Stop;

/**
 * How a run stands, and why.
 *
 * @param stoppedBy the name of the limit that has ended it, or else empty
 * @param failure why it has failed, or else empty
 */
public record Standing(Status status, String stoppedBy, String failure) {
  public static final Standing RUNNING = new Standing(Status.RUNNING, "", "");
  public static final Standing SIGNALLED = new Standing(Status.INTERRUPTED, "", "");

  /** Not completed, since the case asks for more, and scripts take that word for a final result. */
  public static final Standing OUT_OF_TIME = new Standing(Status.INTERRUPTED, "wall_time", "");

  public static Standing finishedBy(Stop stop) {
    return new Standing(Status.COMPLETED, stop.name().toLowerCase(Locale.ROOT), "");
  }

  public static Standing failedWith(String failure) {
    return new Standing(Status.FAILED, "", failure);
  }
}
