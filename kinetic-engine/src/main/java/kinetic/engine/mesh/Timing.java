package kinetic.engine.mesh;

import java.util.Arrays;
import kinetic.api.Points;

/**
 * What formulas do within an interval of time. A source or a boundary is called with points that
 * are an {@link Asker}, and every formula that it evaluates on them answers here. So a plugin with
 * formulas among its options is understood as well as the built-in ones.
 */
public final class Timing {
  /** Points whose formulas take their values at the start, and tell what follows. */
  public interface Asker extends Points {
    Timing timing();
  }

  /** How a part depends on time, from the best known to the least. */
  public enum Dependence {
    NONE,
    /** Only through formulas. */
    FORMULAS,
    /** Java code has read the time, and only samples can tell what it makes of it. */
    OPAQUE
  }

  /** A mark: the value jumps or has a kink, at a time on which steps can land. */
  public static final int SWITCH = 1;

  /** The same, at a time that differs from point to point. */
  public static final int FRONT = 2;

  /** The value is smooth, but may change so fast that a few samples miss it. */
  public static final int SHARP = 4;

  /** A front belongs to a pulse that is short beside the interval. */
  public static final int HIDDEN = 8;

  /** An opaque part is sampled at least this often between time 0 and the next output. */
  public static final int SAMPLES = 1024;

  private final byte[] marks;
  private double start;
  private double end;
  private int landingAxes;
  private boolean searches;
  private double lastCalm;
  private Dependence dependence = Dependence.NONE;

  public Timing(int points) {
    marks = new byte[points];
  }

  /** Starts on an interval. With {@code searches}, formulas also locate their first switch. */
  public void begin(double start, double end, boolean searches) {
    this.start = start;
    this.end = end;
    this.searches = searches;
    lastCalm = end;
    dependence = Dependence.NONE;
  }

  /** Clears the marks of some points. A switch may depend on the axes whose bits are set. */
  public void aim(int landingAxes, int from, int to) {
    this.landingAxes = landingAxes;
    Arrays.fill(marks, from, to, (byte) 0);
  }

  public double start() {
    return start;
  }

  public double end() {
    return end;
  }

  public int landingAxes() {
    return landingAxes;
  }

  public boolean searches() {
    return searches;
  }

  /** The last time before the first switch that has been located, or else the end. */
  public double lastCalm() {
    return lastCalm;
  }

  public void switchesAfter(double time) {
    lastCalm = Math.min(lastCalm, time);
  }

  /** Takes the time of a change that a plugin declares. Its own value may be the old or the new. */
  public void changesAt(double time) {
    if (time >= start) {
      switchesAfter(Math.max(start, Math.nextDown(time)));
    }
  }

  public void mark(int i, int more) {
    marks[i] |= (byte) more;
  }

  public int marks(int i) {
    return marks[i];
  }

  public void note(Dependence found) {
    dependence = found.compareTo(dependence) > 0 ? found : dependence;
  }

  public Dependence dependence() {
    return dependence;
  }
}
