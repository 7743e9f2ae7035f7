package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kinetic.api.Formula;

/**
 * Makes shapes in their places. A shape that cannot be made draws an {@link
 * IllegalArgumentException}, whose message is for the user.
 */
public record Shapes(Placement placement, Precision precision) {
  /** The corners of a box's twelve triangles. Each bit of a corner picks the end of one axis. */
  private static final int[] BOX_TRIANGLES = {
    0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3,
    7, 1, 7, 5
  };

  public Shape ball(double[] centre, double radius) {
    if (IntStream.range(0, precision.dimensions())
        .allMatch(axis -> placement.stretch(axis) == placement.stretch(0))) {
      return new Ball(placement.apply(centre), radius * placement.stretch(0), precision);
    }
    Formula distance =
        (points, values, from, to) -> {
          for (int i = from; i < to; i++) {
            double[] point = {
              points.coordinate(0)[i], points.coordinate(1)[i], points.coordinate(2)[i]
            };
            values[i] = Vectors.distance(point, centre) - radius;
          }
        };
    double longest =
        IntStream.range(0, precision.dimensions())
            .mapToDouble(placement::stretch)
            .max()
            .orElseThrow();
    return new Implicit(
        () -> distance,
        Bounds.around(placement.apply(centre), radius * longest),
        placement,
        precision);
  }

  public Shape box(double[] lower, double[] upper) {
    if (placement.keepsAxes()) {
      return new Box(Bounds.between(placement.apply(lower), placement.apply(upper)), precision);
    }
    int[] corners = precision.dimensions() == 2 ? new int[] {0, 1, 3, 2} : BOX_TRIANGLES;
    double[] points = new double[3 * corners.length];
    Arrays.setAll(
        points, n -> ((corners[n / 3] >> (n % 3)) & 1) == 0 ? lower[n % 3] : upper[n % 3]);
    return precision.dimensions() == 2 ? polygon(points) : polyhedron(points);
  }

  /** The region where a formula is negative. Each thread asks for a formula of its own. */
  public Shape formula(Supplier<Formula> formula) {
    return new Implicit(formula, Bounds.EVERYWHERE, placement, precision);
  }

  /** Takes x, y and a zero for each corner, in either direction. In 3D it is a prism along z. */
  public Shape polygon(double[] corners) {
    return new Polygon(placement.applyToAll(Outline.of(corners)), precision);
  }

  /** Takes the nine coordinates of each triangle of a closed surface. */
  public Shape polyhedron(double[] triangles) {
    Shell shell = new Shell(triangles);
    return new Polyhedron(placement.applyToAll(shell.vertices()), shell.corners(), precision);
  }
}
