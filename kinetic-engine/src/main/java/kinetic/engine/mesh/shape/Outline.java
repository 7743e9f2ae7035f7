package kinetic.engine.mesh.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.text.Words;

/** Checks the corners of a polygon, each of which is x, y and a zero. */
final class Outline {
  /**
   * Corners this near, as a part of the polygon's size, are one: a formula's rounding parts them.
   */
  private static final double SAME = 1e-9;

  private Outline() {}

  /** The corners without repeats, once they are known to enclose an area and not to cross. */
  static double[] of(double[] given) {
    double[] corners = withoutRepeats(given);
    int count = corners.length / 3;
    if (count < 3) {
      throw new IllegalArgumentException(
          "a polygon needs at least 3 different points, and this has %s. Add the others"
              .formatted(count));
    }
    BoxTree tree = new BoxTree(corners, edges(count), 2);
    for (int n = 0; n < count; n++) {
      int edge = n;
      double[] a = corner(corners, edge);
      double[] b = corner(corners, edge + 1);
      tree.within(
          Bounds.between(a, b),
          other -> {
            if (other > edge) {
              requireApart(corners, edge, other);
            }
          });
    }
    Bounds bounds = Bounds.of(corners);
    double size = Vectors.distance(bounds.lower(), bounds.upper());
    if (Math.abs(area(corners)) <= 1e-14 * size * size) {
      throw new IllegalArgumentException(
          "the points of this polygon enclose no area. Give it a thickness");
    }
    return corners;
  }

  /** The two corners of each edge. */
  static int[] edges(int corners) {
    return IntStream.range(0, 2 * corners).map(n -> (n + 1) / 2 % corners).toArray();
  }

  /** The area, which is negative if the corners run clockwise. */
  static double area(double[] corners) {
    double[] first = corner(corners, 0);
    double twice = 0;
    for (int n = 1; n < corners.length / 3; n++) {
      twice +=
          Vectors.cross(
              Vectors.minus(corner(corners, n), first),
              Vectors.minus(corner(corners, n + 1), first))[2];
    }
    return twice / 2;
  }

  private static double[] corner(double[] corners, int n) {
    int start = 3 * n % corners.length;
    return Arrays.copyOfRange(corners, start, start + 3);
  }

  private static double[] withoutRepeats(double[] given) {
    Bounds bounds = Bounds.of(given);
    double same = SAME * Vectors.distance(bounds.lower(), bounds.upper());
    List<double[]> kept = new ArrayList<>();
    for (int n = 0; n < given.length / 3; n++) {
      if (kept.isEmpty() || Vectors.distance(kept.getLast(), corner(given, n)) > same) {
        kept.add(corner(given, n));
      } else {
        kept.add(between(kept.removeLast(), corner(given, n)));
      }
    }
    if (kept.size() > 1 && Vectors.distance(kept.getFirst(), kept.getLast()) <= same) {
      kept.set(0, between(kept.getFirst(), kept.removeLast()));
    }
    return kept.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  private static double[] between(double[] a, double[] b) {
    return Vectors.times(0.5, Vectors.along(a, 1, b));
  }

  /**
   * Refuses edges that cross. They may touch, as the two sides of a cusp do once their coordinates
   * are rounded, unless the outline passes to the other side there.
   */
  private static void requireApart(double[] corners, int edge, int other) {
    double[] a = corner(corners, edge);
    double[] b = corner(corners, edge + 1);
    double[] c = corner(corners, other);
    double[] d = corner(corners, other + 1);
    if ((side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0)
        || crossesAtEnd(corners, edge, other)
        || crossesAtEnd(corners, other, edge)) {
      throw new IllegalArgumentException(
          "this polygon crosses itself: the edge from %s to %s crosses the one from %s to %s. List the points in their order round the outline"
              .formatted(text(a), text(b), text(c), text(d)));
    }
  }

  /** Whether the outline crosses another edge, or the corner at its end, at the end of an edge. */
  private static boolean crossesAtEnd(double[] corners, int edge, int other) {
    double[] at = corner(corners, edge + 1);
    double[] c = corner(corners, other);
    double[] d = corner(corners, other + 1);
    if (Vectors.distance(at, c) == 0 || side(c, d, at) != 0 || !Bounds.between(c, d).holds(at, 0)) {
      return false;
    }
    double[] onward = Vectors.distance(at, d) == 0 ? corner(corners, other + 2) : d;
    return sideOfBend(c, at, onward, corner(corners, edge))
            * sideOfBend(c, at, onward, corner(corners, edge + 2))
        < 0;
  }

  /** The side of the path from a through b to c on which a point near b is, or 0 on the path. */
  private static int sideOfBend(double[] a, double[] b, double[] c, double[] point) {
    int first = side(a, b, point);
    int second = side(b, c, point);
    return side(a, b, c) > 0 ? Math.min(first, second) : Math.max(first, second);
  }

  private static int side(double[] a, double[] b, double[] point) {
    return Vectors.turn(b[0] - a[0], b[1] - a[1], point[0] - a[0], point[1] - a[1]);
  }

  private static String text(double[] point) {
    return Words.point(point[0], point[1]);
  }
}
