package kinetic.engine.mesh.shape;

import java.util.function.DoubleConsumer;

/** A ball, a disc or an interval. */
final class Ball implements Shape {
  private final double[] centre;
  private final double radius;
  private final Precision precision;

  Ball(double[] centre, double radius, Precision precision) {
    this.centre = centre;
    this.radius = radius;
    this.precision = precision;
  }

  @Override
  public Bounds bounds() {
    return Bounds.around(centre, radius);
  }

  @Override
  public boolean contains(double[] point) {
    return Vectors.distance(point, centre) <= radius + precision.rounding();
  }

  @Override
  public void offerFeet(double[] point, Feet feet) {
    if (Vectors.distance(point, centre) > precision.rounding()) {
      offer(Vectors.unit(Vectors.minus(point, centre)), feet);
      return;
    }
    for (int axis = 0; axis < precision.dimensions(); axis++) {
      offer(Vectors.axis(axis, -1), feet);
      offer(Vectors.axis(axis, 1), feet);
    }
  }

  @Override
  public void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts) {
    double aside = Vectors.distance(Vectors.with(through, axis, centre[axis]), centre);
    if (aside < radius) {
      double half = Math.sqrt((radius - aside) * (radius + aside));
      cuts.accept(centre[axis] - half);
      cuts.accept(centre[axis] + half);
    }
  }

  private void offer(double[] normal, Feet feet) {
    feet.offer(Vectors.along(centre, radius, normal), normal, false);
  }
}
