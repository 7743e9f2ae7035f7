package kinetic.engine.mesh;

import java.util.Arrays;
import kinetic.engine.parallel.Ranks;

/**
 * The largest speed bound along each axis over some points, and their largest diffusivity; NaN if
 * one is not admissible.
 */
public final class Speeds {
  /** The diffusivity follows the axes. */
  private final double[] byAxis;

  public Speeds(int dimensions) {
    byAxis = new double[dimensions + 1];
  }

  public void clear() {
    Arrays.fill(byAxis, 0);
  }

  public void include(int axis, double speed) {
    byAxis[axis] = Math.max(byAxis[axis], speed);
  }

  public void includeDiffusivity(double diffusivity) {
    include(byAxis.length - 1, diffusivity);
  }

  public void include(Speeds other) {
    for (int axis = 0; axis < byAxis.length; axis++) {
      include(axis, other.byAxis[axis]);
    }
  }

  /** Notes a point that is not admissible. */
  public void spoil() {
    Arrays.fill(byAxis, Double.NaN);
  }

  /** Includes the speeds of all other ranks. */
  public void join(Ranks ranks) {
    ranks.max(byAxis);
  }

  public double along(int axis) {
    return byAxis[axis];
  }

  public double diffusivity() {
    return byAxis[byAxis.length - 1];
  }

  public double largest() {
    double largest = 0;
    for (int axis = 0; axis < byAxis.length - 1; axis++) {
      largest = Math.max(largest, byAxis[axis]);
    }
    return largest;
  }

  public boolean areAdmissible() {
    return !Double.isNaN(largest());
  }
}
