package kinetic.engine.solver;

import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.Timing;

/** The step that is being attempted. The solver reuses it, so that stepping allocates nothing. */
public final class Step {
  private final Speeds planned;
  private final Speeds speeds;
  private long number;
  private double time;
  private double horizon;
  private double length;
  private StepLimit limit = StepLimit.WAVES;
  private int shortenings;
  private boolean split;

  Step(int dimensions) {
    planned = new Speeds(dimensions);
    speeds = new Speeds(dimensions);
  }

  void begin(long number, double time, double horizon) {
    this.number = number;
    this.time = time;
    this.horizon = horizon;
    limit = StepLimit.WAVES;
    shortenings = 0;
    split = false;
    planned.clear();
    speeds.clear();
  }

  /** Counts speeds for all attempts. */
  void expect(Speeds more) {
    planned.include(more);
    speeds.include(more);
  }

  /** Counts speeds for this attempt. */
  void meet(Speeds more) {
    speeds.include(more);
  }

  /** Sets the length before the method has tried it. */
  void plan(double length, StepLimit limit) {
    this.length = length;
    this.limit = limit;
    speeds.clear();
    speeds.include(planned);
  }

  void shorten(double shorter) {
    plan(shorter, limit);
    shortenings++;
  }

  void blame(StepLimit cause) {
    limit = cause;
  }

  void split() {
    split = true;
  }

  /** How many steps came before. */
  public long number() {
    return number;
  }

  /** The time at the start. */
  public double time() {
    return time;
  }

  public double length() {
    return length;
  }

  public double end() {
    return time + length;
  }

  /** The next output time. */
  double horizon() {
    return horizon;
  }

  /** How far apart the samples of an opaque source or boundary may lie. */
  double sampling() {
    return horizon / Timing.SAMPLES;
  }

  public StepLimit limit() {
    return limit;
  }

  /** How many attempts came before. */
  public int shortenings() {
    return shortenings;
  }

  /** Whether the solver advances the sources around the method's attempt, which leaves them out. */
  public boolean isSplit() {
    return split;
  }

  /** The speeds at the start, and those that the boundaries and the sources will bring. */
  public Speeds speeds() {
    return speeds;
  }
}
