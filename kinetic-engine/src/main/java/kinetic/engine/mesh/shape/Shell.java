package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.engine.text.Words;

/** Joins loose triangles into a closed surface, on which neighbours face the same way. */
final class Shell {
  /** Where equal coordinates leave gaps, vertices this near are joined, as a part of the size. */
  private static final double SEAM = 1e-6;

  private final double[] vertices;
  private int[] corners;

  /** For each edge of a triangle, the next one that has the same ends, in a ring. */
  private int[] twins;

  /** Takes the nine coordinates of each triangle. */
  Shell(double[] triangles) {
    Welder welder = new Welder(triangles);
    vertices = welder.vertices();
    corners = withoutCollapsed(welder.corners());
    twins = findTwins();
    if (openEdges().length > 0) {
      Bounds bounds = Bounds.of(vertices);
      int[] loose =
          Arrays.stream(openEdges())
              .flatMap(edge -> IntStream.of(corners[edge], corners[next(edge)]))
              .distinct()
              .toArray();
      int[] joined =
          Welder.joinNear(vertices, loose, SEAM * Vectors.distance(bounds.lower(), bounds.upper()));
      corners = withoutCollapsed(Arrays.stream(corners).map(vertex -> joined[vertex]).toArray());
      twins = findTwins();
    }
    requireClosed();
    orient();
    requireBalanced();
  }

  double[] vertices() {
    return vertices;
  }

  /** The three vertices of each triangle. */
  int[] corners() {
    return corners;
  }

  /** Six times the signed volume between a triangle and the first vertex. */
  static double volumeUnder(double[] vertices, int[] corners, int triangle) {
    double[][] arms = new double[3][3];
    for (int n = 0; n < 9; n++) {
      arms[n / 3][n % 3] = vertices[3 * corners[3 * triangle + n / 3] + n % 3] - vertices[n % 3];
    }
    return Vectors.dot(arms[0], Vectors.cross(arms[1], arms[2]));
  }

  /** An edge has the number of the corner at which it starts, and this is the one where it ends. */
  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private static int[] withoutCollapsed(int[] all) {
    int[] kept = new int[all.length];
    int count = 0;
    for (int n = 0; n < all.length; n += 3) {
      if (all[n] != all[n + 1] && all[n + 1] != all[n + 2] && all[n + 2] != all[n]) {
        System.arraycopy(all, n, kept, count, 3);
        count += 3;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private long endsOf(int edge) {
    int a = corners[edge];
    int b = corners[next(edge)];
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  private int[] findTwins() {
    int[] firsts =
        Welder.firstOfEach(corners.length, this::endsOf, (a, b) -> endsOf(a) == endsOf(b));
    int[] rings = IntStream.range(0, corners.length).toArray();
    for (int edge = 0; edge < rings.length; edge++) {
      rings[edge] = rings[firsts[edge]];
      rings[firsts[edge]] = edge;
    }
    return rings;
  }

  /** One edge of each ring whose weights do not add up to something that closes. */
  private int[] rings(boolean directed) {
    boolean[] seen = new boolean[twins.length];
    IntStream.Builder faulty = IntStream.builder();
    for (int first = 0; first < twins.length; first++) {
      int balance = 0;
      for (int edge = first; !seen[edge]; edge = twins[edge]) {
        seen[edge] = true;
        balance += corners[edge] == corners[first] ? 1 : -1;
      }
      if (directed ? balance != 0 : balance % 2 != 0) {
        faulty.add(first);
      }
    }
    return faulty.build().toArray();
  }

  private int[] openEdges() {
    return rings(false);
  }

  private void requireClosed() {
    if (corners.length == 0) {
      throw new IllegalArgumentException(
          "the surface has no triangles with an area. Export it again");
    }
    int[] open = openEdges();
    if (open.length > 0) {
      throw new IllegalArgumentException(
          "the surface is not closed, so it has no inside: %s edges lack a triangle on their other side, such as the one %s. Close its holes, or export it as a watertight solid"
              .formatted(open.length, text(open[0])));
    }
  }

  private void requireBalanced() {
    twins = findTwins();
    int[] unbalanced = rings(true);
    if (unbalanced.length > 0) {
      throw new IllegalArgumentException(
          "the triangles at the edge %s disagree on which side is inside. Remove doubled triangles, or export the surface as a watertight solid"
              .formatted(text(unbalanced[0])));
    }
  }

  /** Turns the triangles of each connected part whose triangles disagree, to face outward. */
  private void orient() {
    int count = corners.length / 3;
    int[] senses = new int[count];
    int[] queue = new int[count];
    int end = 0;
    for (int seed = 0; seed < count; seed++) {
      if (senses[seed] != 0) {
        continue;
      }
      int start = end;
      queue[end++] = seed;
      senses[seed] = 1;
      boolean mixed = false;
      for (int n = start; n < end; n++) {
        for (int edge = 3 * queue[n]; edge < 3 * queue[n] + 3; edge++) {
          int twin = twins[edge];
          if (twins[twin] == edge && senses[twin / 3] == 0) {
            senses[twin / 3] = senses[queue[n]] * (corners[twin] == corners[edge] ? -1 : 1);
            mixed |= senses[twin / 3] < 0;
            queue[end++] = twin / 3;
          }
        }
      }
      if (mixed) {
        double volume =
            Arrays.stream(queue, start, end)
                .mapToDouble(
                    triangle -> senses[triangle] * volumeUnder(vertices, corners, triangle))
                .sum();
        Arrays.stream(queue, start, end)
            .forEach(triangle -> senses[triangle] *= volume < 0 ? -1 : 1);
      }
    }
    for (int triangle = 0; triangle < count; triangle++) {
      if (senses[triangle] < 0) {
        int first = corners[3 * triangle];
        corners[3 * triangle] = corners[3 * triangle + 1];
        corners[3 * triangle + 1] = first;
      }
    }
  }

  private String text(int edge) {
    return "from " + vertexText(corners[edge]) + " to " + vertexText(corners[next(edge)]);
  }

  private String vertexText(int vertex) {
    return Words.point(Arrays.copyOfRange(vertices, 3 * vertex, 3 * vertex + 3));
  }
}
