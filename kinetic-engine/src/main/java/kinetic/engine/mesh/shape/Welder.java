package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Finds the vertices that triangles share, in a time that grows linearly. */
final class Welder {
  private final double[] vertices;
  private final int[] corners;

  interface Sameness {
    boolean holds(int a, int b);
  }

  /** Joins the corners that have equal coordinates. */
  Welder(double[] points) {
    corners =
        firstOfEach(
            points.length / 3,
            n ->
                (bits(points[3 * n]) * 1_000_003 + bits(points[3 * n + 1])) * 1_000_003
                    + bits(points[3 * n + 2]),
            (a, b) ->
                points[3 * a] == points[3 * b]
                    && points[3 * a + 1] == points[3 * b + 1]
                    && points[3 * a + 2] == points[3 * b + 2]);
    vertices =
        new double
            [3 * (int) IntStream.range(0, corners.length).filter(n -> corners[n] == n).count()];
    int count = 0;
    for (int n = 0; n < corners.length; n++) {
      if (corners[n] == n) {
        System.arraycopy(points, 3 * n, vertices, 3 * count, 3);
        corners[n] = count++;
      } else {
        corners[n] = corners[corners[n]];
      }
    }
  }

  private static long bits(double coordinate) {
    long bits = Double.doubleToLongBits(coordinate + 0.0);
    return bits ^ (bits >>> 29);
  }

  double[] vertices() {
    return vertices;
  }

  /** The vertex of each corner. */
  int[] corners() {
    return corners;
  }

  /** For each of {@code count} items, the first one that is the same. */
  static int[] firstOfEach(int count, IntToLongFunction hash, Sameness sameness) {
    int bits = 33 - Integer.numberOfLeadingZeros(count);
    int[] table = new int[1 << bits];
    Arrays.fill(table, -1);
    int[] firsts = new int[count];
    for (int n = 0; n < count; n++) {
      long mixed = hash.applyAsLong(n) * 0x9E3779B97F4A7C15L;
      int slot = (int) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> (64 - bits));
      while (table[slot] >= 0 && !sameness.holds(table[slot], n)) {
        slot = (slot + 1) % table.length;
      }
      if (table[slot] < 0) {
        table[slot] = n;
      }
      firsts[n] = table[slot];
    }
    return firsts;
  }

  /**
   * For every vertex, the one that stands for it once the chosen ones within a distance are joined.
   */
  static int[] joinNear(double[] vertices, int[] chosen, double distance) {
    int[] joined = IntStream.range(0, vertices.length / 3).toArray();
    BoxTree tree = new BoxTree(vertices, chosen, 1);
    boolean[] settled = new boolean[chosen.length];
    for (int n = 0; n < chosen.length; n++) {
      if (!settled[n]) {
        int vertex = chosen[n];
        Bounds near =
            Bounds.around(Arrays.copyOfRange(vertices, 3 * vertex, 3 * vertex + 3), distance);
        tree.within(
            near,
            other -> {
              int start = 3 * chosen[other];
              if (!settled[other]
                  && near.holds(Arrays.copyOfRange(vertices, start, start + 3), 0)) {
                settled[other] = true;
                joined[chosen[other]] = vertex;
              }
            });
      }
    }
    return joined;
  }
}
