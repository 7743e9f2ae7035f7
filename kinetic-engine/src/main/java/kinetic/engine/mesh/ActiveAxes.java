package kinetic.engine.mesh;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;

/** The axes along which the solution can vary in this step. The others do not shorten it. */
@Singleton
public final class ActiveAxes {
  private final int dimensions;
  private int inert;

  @Inject
  ActiveAxes(Layout layout) {
    dimensions = layout.dimensions();
  }

  public void set(int axis, boolean active) {
    inert = active ? inert & ~(1 << axis) : inert | 1 << axis;
  }

  public boolean has(int axis) {
    return (inert >> axis & 1) == 0;
  }

  public int count() {
    return dimensions - Integer.bitCount(inert);
  }

  /** The largest speed along these axes, or along any if there is none. */
  public double largestOf(Speeds speeds) {
    double largest = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      largest = has(axis) || count() == 0 ? Math.max(largest, speeds.along(axis)) : largest;
    }
    return largest;
  }
}
