package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Closed surfaces for tests, as the nine coordinates of each triangle. */
public final class Meshes {
  private Meshes() {}

  /** The unit sphere in 8 n² triangles: a divided octahedron, with all its mirror planes. */
  public static double[] sphere(int n) {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    for (int octant = 0; octant < 8; octant++) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; i + j < n; j++) {
          add(coordinates, octant, n, i, j, i + 1, j, i, j + 1);
          if (i + j < n - 1) {
            add(coordinates, octant, n, i + 1, j, i + 1, j + 1, i, j + 1);
          }
        }
      }
    }
    return coordinates.build().toArray();
  }

  private static void add(DoubleStream.Builder coordinates, int octant, int n, int... pairs) {
    for (int corner = 0; corner < 3; corner++) {
      int at = 2 * (Integer.bitCount(octant) % 2 == 0 ? corner : 2 - corner);
      double[] point =
          Vectors.unit(new double[] {pairs[at], pairs[at + 1], n - pairs[at] - pairs[at + 1]});
      for (int axis = 0; axis < 3; axis++) {
        coordinates.add(((octant >> axis) & 1) == 0 ? point[axis] : -point[axis]);
      }
    }
  }

  static double[] moved(double[] triangles, double factor, double shiftInX) {
    double[] moved = new double[triangles.length];
    Arrays.setAll(moved, n -> factor * triangles[n] + (n % 3 == 0 ? shiftInX : 0));
    return moved;
  }

  static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
