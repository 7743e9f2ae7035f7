package kinetic.engine.mesh;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/**
 * Where the flux is not convex in this step, so that a wave between two states can be faster than
 * both. For one variable it has the speeds over the solution's range in a table. All threads read
 * it.
 */
@Singleton
public final class Turns {
  /** The intervals of the table. */
  public static final int PIECES = 256;

  private static final double ROUNDING = 1e-14;

  private final double[][] slowest;
  private final double[][] fastest;

  /** By axis: how many turns of the speed lie at or below each entry. */
  private final int[][] turnsBelow;

  private final boolean[] present;
  private final double[] sonic = {Double.NaN, Double.NaN, Double.NaN};
  private final boolean[] valley = new boolean[3];
  private double least;
  private double largest;
  private double perUnit;

  @Inject
  public Turns() {
    slowest = new double[3][PIECES + 1];
    fastest = new double[3][PIECES + 1];
    turnsBelow = new int[3][PIECES + 1];
    present = new boolean[3];
  }

  /** Whether there are any along an axis. */
  public boolean lieAlong(int axis) {
    return present[axis];
  }

  public boolean arePresent() {
    return present[0] || present[1] || present[2];
  }

  /** 1 for a value above the table, -1 for one below, and 0 within it or its rounding. */
  public int sideOf(double value) {
    // A repair moves the next cell by its rounding, which must not call for another.
    double room = ROUNDING * Math.max(largest, -least);
    return value > largest + room ? 1 : value < least - room ? -1 : 0;
  }

  /** The lower end of the table. */
  public double least() {
    return least;
  }

  public double largest() {
    return largest;
  }

  public void setAlong(int axis, boolean any) {
    present[axis] = any;
  }

  /** Takes a value at which the flux is least, or else greatest; or NaN if there is none. */
  public void setSonic(int axis, double value, boolean least) {
    sonic[axis] = value;
    valley[axis] = least;
  }

  public boolean hasSonicValue(int axis) {
    return !Double.isNaN(sonic[axis]);
  }

  /** Whether waves part between a value and one farther along the axis. */
  public boolean part(int axis, double lower, double upper) {
    return valley[axis]
        ? lower < sonic[axis] && sonic[axis] < upper
        : upper < sonic[axis] && sonic[axis] < lower;
  }

  public void setRange(double least, double largest) {
    this.least = least;
    this.largest = largest;
    perUnit = PIECES / (largest - least);
  }

  public double[] slowest(int axis) {
    return slowest[axis];
  }

  public double[] fastest(int axis) {
    return fastest[axis];
  }

  public int[] turnsBelow(int axis) {
    return turnsBelow[axis];
  }

  /** The last entry at or below a value, within the table. */
  public int below(double value) {
    return Math.clamp((long) Math.floor((value - least) * perUnit), 0, PIECES);
  }

  /** The first entry at or above a value, within the table. */
  public int above(double value) {
    return Math.clamp((long) Math.ceil((value - least) * perUnit), 0, PIECES);
  }
}
