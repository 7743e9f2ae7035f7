package kinetic.engine.mesh.shape;

import java.util.Arrays;

/** A box along the axes that holds a shape. Its corners may be infinite. */
@SuppressWarnings("ArrayRecordComponent") // Points are arrays here, and nobody compares bounds.
public record Bounds(double[] lower, double[] upper) {
  static final Bounds EVERYWHERE = around(new double[3], Double.POSITIVE_INFINITY);

  static Bounds around(double[] point, double reach) {
    return new Bounds(point, point).widened(reach);
  }

  /** The bounds of points whose three coordinates follow each other. */
  static Bounds of(double[] coordinates) {
    double[] lower = new double[3];
    double[] upper = new double[3];
    Arrays.fill(lower, Double.POSITIVE_INFINITY);
    Arrays.fill(upper, Double.NEGATIVE_INFINITY);
    for (int n = 0; n < coordinates.length; n++) {
      lower[n % 3] = Math.min(lower[n % 3], coordinates[n]);
      upper[n % 3] = Math.max(upper[n % 3], coordinates[n]);
    }
    return new Bounds(lower, upper);
  }

  static Bounds between(double[] a, double[] b) {
    return of(new double[] {a[0], a[1], a[2], b[0], b[1], b[2]});
  }

  Bounds widened(double margin) {
    double[] ones = {1, 1, 1};
    return new Bounds(Vectors.along(lower, -margin, ones), Vectors.along(upper, margin, ones));
  }

  /** These bounds with other ends on one axis. */
  Bounds with(int axis, double from, double to) {
    return new Bounds(Vectors.with(lower, axis, from), Vectors.with(upper, axis, to));
  }

  boolean spans(int axis, double coordinate, double margin) {
    return coordinate >= lower[axis] - margin && coordinate <= upper[axis] + margin;
  }

  boolean holds(double[] point, double margin) {
    return spans(0, point[0], margin) && spans(1, point[1], margin) && spans(2, point[2], margin);
  }
}
