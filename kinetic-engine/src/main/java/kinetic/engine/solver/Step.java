package kinetic.engine.solver;

import kinetic.engine.mesh.Speeds;

/** The step that is being attempted. The solver reuses it, so that stepping allocates nothing. */
public final class Step {
  private final Speeds speeds;
  private long number;
  private double time;
  private double length;
  private int shortenings;

  Step(int dimensions) {
    speeds = new Speeds(dimensions);
  }

  void begin(long number, double time, Speeds ofCells, Speeds ofBoundaries) {
    this.number = number;
    this.time = time;
    speeds.clear();
    speeds.include(ofCells);
    speeds.include(ofBoundaries);
  }

  void plan(double length) {
    this.length = length;
    shortenings = 0;
  }

  void shorten(double shorter) {
    length = shorter;
    shortenings++;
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

  /** How many attempts came before. */
  public int shortenings() {
    return shortenings;
  }

  /** The speeds at the start, those of the states that the boundaries hold included. */
  public Speeds speeds() {
    return speeds;
  }
}
