package kinetic.engine.mesh;

import java.util.Arrays;
import kinetic.engine.parallel.Ranks;

/** The largest speed bound along each axis over some points; NaN if one is not admissible. */
public final class Speeds {
  private final double[] byAxis;

  public Speeds(int dimensions) {
    byAxis = new double[dimensions];
  }

  public void clear() {
    Arrays.fill(byAxis, 0);
  }

  public void include(int axis, double speed) {
    byAxis[axis] = Math.max(byAxis[axis], speed);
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

  public double largest() {
    double largest = 0;
    for (double speed : byAxis) {
      largest = Math.max(largest, speed);
    }
    return largest;
  }

  public boolean areAdmissible() {
    return !Double.isNaN(largest());
  }
}
