package kinetic.engine.mesh.shape;

/** Arithmetic on points and directions. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static double[] minus(double[] a, double[] b) {
    return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  static double[] times(double factor, double[] a) {
    return new double[] {factor * a[0], factor * a[1], factor * a[2]};
  }

  /** The point that lies a multiple of a direction from another. */
  static double[] along(double[] start, double multiple, double[] direction) {
    return new double[] {
      start[0] + multiple * direction[0],
      start[1] + multiple * direction[1],
      start[2] + multiple * direction[2]
    };
  }

  static double[] with(double[] a, int axis, double value) {
    double[] changed = a.clone();
    changed[axis] = value;
    return changed;
  }

  static double[] axis(int axis, double length) {
    return with(new double[3], axis, length);
  }

  static double length(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  static double distance(double[] a, double[] b) {
    return length(minus(a, b));
  }

  /** The same direction at length 1, or NaN for none. */
  static double[] unit(double[] a) {
    double length = length(a);
    return new double[] {a[0] / length, a[1] / length, a[2] / length};
  }

  /** The point of a segment that is nearest to another. The order of the ends changes no bit. */
  static double[] nearestOnSegment(double[] point, double[] a, double[] b) {
    double[] middle = times(0.5, along(a, 1, b));
    double[] half = times(0.5, minus(b, a));
    double part = dot(minus(point, middle), half) / dot(half, half);
    return part >= 1 ? b : part > -1 ? along(middle, part, half) : a;
  }

  /**
   * The exact sign of a d - b c: positive if the turn from (a, b) to (c, d) is counterclockwise.
   */
  static int turn(double a, double b, double c, double d) {
    double first = a * d;
    double second = b * c;
    double excess =
        first != second ? first - second : Math.fma(a, d, -first) - Math.fma(b, c, -second);
    return (int) Math.signum(excess);
  }
}
