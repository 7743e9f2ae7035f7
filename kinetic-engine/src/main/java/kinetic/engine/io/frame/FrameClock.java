package kinetic.engine.io.frame;

import java.util.List;
import kinetic.engine.setup.settings.Timeline;

/** Knows the times of the frames so far, and when the next is due. */
public final class FrameClock {
  private final Timeline timeline;
  private final FrameTimes times = new FrameTimes();
  private double next;
  private boolean due = true;

  public FrameClock(Timeline timeline) {
    this.timeline = timeline;
    next = timeline.after(0);
  }

  /** Notes that a step has ended at {@code time}. */
  public void reach(double time) {
    due = time >= next;
    if (due) {
      times.append(time, timeline.every());
      next = timeline.after(time);
    }
  }

  /** Goes on from frames that are written already, perhaps on another timeline. */
  public void resume(List<FrameTimes.Series> written, double time) {
    times.replaceWith(written, timeline.every());
    next = timeline.after(times.getLast());
    if (next <= time) {
      next = timeline.after(time);
    }
    due = false;
    // An end that was moved back to this very time still needs its frame.
    if (time > times.getLast()) {
      reach(time);
    }
  }

  public double next() {
    return next;
  }

  public boolean isDue() {
    return due;
  }

  public FrameTimes times() {
    return times;
  }
}
