package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** A box whose faces are normal to the axes. */
final class Box implements Shape {
  private final Bounds bounds;
  private final Precision precision;

  Box(Bounds bounds, Precision precision) {
    this.bounds = bounds;
    this.precision = precision;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public boolean contains(double[] point) {
    return bounds.holds(point, precision.rounding());
  }

  @Override
  public void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts) {
    cuts.accept(bounds.lower()[axis]);
    cuts.accept(bounds.upper()[axis]);
  }

  @Override
  public void offerFeet(double[] point, Feet feet) {
    double[] within = new double[3];
    Arrays.setAll(
        within, axis -> Math.clamp(point[axis], bounds.lower()[axis], bounds.upper()[axis]));
    for (int axis = 0; axis < precision.dimensions(); axis++) {
      boolean onRim = !bounds.holds(Vectors.with(point, axis, within[axis]), 0);
      feet.offer(Vectors.with(within, axis, bounds.lower()[axis]), Vectors.axis(axis, -1), onRim);
      feet.offer(Vectors.with(within, axis, bounds.upper()[axis]), Vectors.axis(axis, 1), onRim);
    }
  }
}
