package kinetic.engine.mesh.shape;

import static kinetic.engine.mesh.shape.Vectors.cross;
import static kinetic.engine.mesh.shape.Vectors.dot;
import static kinetic.engine.mesh.shape.Vectors.minus;

import java.util.Arrays;

/** What the triangles of a {@link Shell} enclose. Its parts may overlap, and may have cavities. */
final class Polyhedron extends Faceted {
  /** 1 if the corners of a triangle run counterclockwise as seen from outside, and otherwise -1. */
  private final double sense;

  Polyhedron(double[] vertices, int[] corners, Precision precision) {
    super(vertices, corners, 3, precision);
    double volume = 0;
    for (int triangle = 0; triangle < corners.length / 3; triangle++) {
      volume += Shell.volumeUnder(vertices, corners, triangle);
    }
    sense = volume < 0 ? -1 : 1;
  }

  @Override
  int passage(int triangle, double y, double z) {
    int side = side(triangle, 0, y, z);
    return side == side(triangle, 1, y, z) && side == side(triangle, 2, y, z) ? side : 0;
  }

  /**
   * The side of an edge on which the line passes. A line on it is moved a little in y, less in z.
   */
  private int side(int triangle, int edge, double y, double z) {
    double ay = coordinate(triangle, edge, 1) - y;
    double az = coordinate(triangle, edge, 2) - z;
    double by = coordinate(triangle, (edge + 1) % 3, 1) - y;
    double bz = coordinate(triangle, (edge + 1) % 3, 2) - z;
    int turn = Vectors.turn(ay, az, by, bz);
    return turn != 0 ? turn : (int) Math.signum(az != bz ? az - bz : by - ay);
  }

  @Override
  double passageAt(int triangle, double y, double z) {
    double[] a = vertex(triangle, 0);
    double[] normal = cross(minus(vertex(triangle, 1), a), minus(vertex(triangle, 2), a));
    return a[0] - (normal[1] * (y - a[1]) + normal[2] * (z - a[2])) / normal[0];
  }

  /**
   * Mirrored triangles list their corners in different orders, which would round differently. So
   * the question is mirrored to where the triangle's coordinates are positive, and the corners are
   * sorted there.
   */
  @Override
  Touch nearestOn(int triangle, double[] point) {
    double[][] corners = {vertex(triangle, 0), vertex(triangle, 1), vertex(triangle, 2)};
    double[] signs = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      signs[axis] = leaning(corners[0][axis], corners[1][axis], corners[2][axis], point[axis]);
    }
    Arrays.setAll(corners, corner -> mirrored(corners[corner], signs));
    double handedness = sense * signs[0] * signs[1] * signs[2] * sort(corners);
    Touch touch = nearestOn(corners, mirrored(point, signs));
    return new Touch(
        mirrored(touch.point(), signs),
        Vectors.times(handedness, mirrored(touch.normal(), signs)),
        touch.onRim());
  }

  /** A sign that a mirror reverses, unless it leaves both the triangle's range and the point. */
  private static double leaning(double a, double b, double c, double point) {
    double ends = Math.min(a, Math.min(b, c)) + Math.max(a, Math.max(b, c));
    double median = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    return (point != 0 ? point : ends != 0 ? ends : median) < 0 ? -1 : 1;
  }

  private static double[] mirrored(double[] point, double[] signs) {
    // Adding zero leaves no negative zero, which would sort before the positive one.
    return new double[] {
      signs[0] * point[0] + 0.0, signs[1] * point[1] + 0.0, signs[2] * point[2] + 0.0
    };
  }

  /** Sorts three corners, and returns -1 if that reverses their direction. */
  private static int sort(double[][] corners) {
    int parity = 1;
    for (int pass = 0; pass < 3; pass++) {
      int n = pass % 2;
      double[] first = corners[n];
      if (Arrays.compare(first, corners[n + 1]) > 0) {
        corners[n] = corners[n + 1];
        corners[n + 1] = first;
        parity = -parity;
      }
    }
    return parity;
  }

  private static Touch nearestOn(double[][] corners, double[] point) {
    double[] normal =
        Vectors.unit(cross(minus(corners[1], corners[0]), minus(corners[2], corners[0])));
    double[] best = Vectors.along(point, dot(minus(corners[0], point), normal), normal);
    double nearest = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < 3; edge++) {
      double[] a = corners[edge];
      double[] b = corners[(edge + 1) % 3];
      // This also holds for the NaN of a triangle with no area.
      if (!(dot(cross(minus(b, a), minus(point, a)), normal) >= 0)) {
        double[] foot = Vectors.nearestOnSegment(point, a, b);
        double distance = Vectors.distance(foot, point);
        if (distance < nearest) {
          nearest = distance;
          best = foot;
        }
      }
    }
    return new Touch(best, normal, nearest < Double.POSITIVE_INFINITY);
  }
}
