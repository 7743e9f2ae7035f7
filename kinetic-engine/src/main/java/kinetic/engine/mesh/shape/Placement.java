package kinetic.engine.mesh.shape;

import java.util.Arrays;

/** Where a shape is put: it is scaled, then turned about the origin, and then shifted. */
public final class Placement {
  private final double[] scale;
  private final double[] shift;
  private final double[][] turn = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /**
   * Takes three numbers of each kind.
   *
   * @param degrees the turns about x, y and z, in that order, counterclockwise as seen from the
   *     upper end of the axis
   */
  public Placement(double[] scale, double[] degrees, double[] shift) {
    this.scale = scale.clone();
    this.shift = shift.clone();
    for (int axis = 0; axis < 3; axis++) {
      double sine = StrictMath.sin(Math.toRadians(degrees[axis]));
      double cosine = StrictMath.cos(Math.toRadians(degrees[axis]));
      if (degrees[axis] % 90 == 0) {
        sine = Math.rint(sine);
        cosine = Math.rint(cosine);
      }
      double[] first = turn[(axis + 1) % 3];
      double[] second = turn[(axis + 2) % 3];
      turn[(axis + 1) % 3] = Vectors.along(Vectors.times(cosine, first), -sine, second);
      turn[(axis + 2) % 3] = Vectors.along(Vectors.times(cosine, second), sine, first);
    }
  }

  double[] apply(double[] point) {
    double[] scaled = {scale[0] * point[0], scale[1] * point[1], scale[2] * point[2]};
    double[] placed = new double[3];
    Arrays.setAll(placed, axis -> Vectors.dot(turn[axis], scaled) + shift[axis]);
    return placed;
  }

  /** Places points whose three coordinates follow each other. */
  double[] applyToAll(double[] coordinates) {
    double[] placed = new double[coordinates.length];
    for (int n = 0; n < placed.length; n += 3) {
      System.arraycopy(apply(Arrays.copyOfRange(coordinates, n, n + 3)), 0, placed, n, 3);
    }
    return placed;
  }

  /** One coordinate of the point that is put at (x, y, z). */
  double undo(int axis, double x, double y, double z) {
    return (turn[0][axis] * (x - shift[0])
            + turn[1][axis] * (y - shift[1])
            + turn[2][axis] * (z - shift[2]))
        / scale[axis];
  }

  /** By how much lengths along an axis of the shape grow. */
  double stretch(int axis) {
    return Math.abs(scale[axis]);
  }

  /** Whether all turns are by right angles. */
  boolean keepsAxes() {
    return Arrays.stream(turn).flatMapToDouble(Arrays::stream).allMatch(n -> n == Math.rint(n));
  }
}
