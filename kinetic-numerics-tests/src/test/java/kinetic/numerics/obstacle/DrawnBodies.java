package kinetic.numerics.obstacle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Case;

/** Draws small cases with obstacles. The grid's middle is the origin, and its cells are about 1. */
final class DrawnBodies {
  static final List<String> SCHEMES =
      List.of(
          "{ method = 'one-step' }",
          "{ method = 'one-step' }",
          "{}",
          "{}",
          "{ stabilisers = ['limiter', 'positivity'] }",
          "{ stabilisers = ['mood', 'positivity'] }",
          "{ stabilisers = ['positivity'], stencil = { name = 'upwind', order = 3 } }",
          "{ epsilon = 0.05, lambda = 12 }");

  final Random random;
  final int dimensions;
  final boolean viscous;

  private final int[] half;
  private final double[] spacing;

  DrawnBodies(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    dimensions = oneOf(List.of(1, 2, 2, 2, 2, 3));
    viscous = random.nextInt(3) == 0;
    half =
        IntStream.range(0, dimensions)
            .map(_ -> random.nextInt(2) + (dimensions == 3 ? 7 : 12))
            .toArray();
    spacing =
        IntStream.range(0, dimensions).mapToDouble(_ -> oneOf(List.of(1.0, 1.0, 0.75))).toArray();
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Gas at rest between walls, with any scheme. */
  Case round(List<String> bodies) {
    String surface = viscous ? oneOf(List.of("'wall'", "'no-slip'", "'no-slip'")) : "'wall'";
    return Case.parse(
        """
        physics = %s
        grid = { lower = %s, upper = %s, cells = %s }
        obstacle = %s
        initial = { rho = 1.3, p = 0.9 }
        boundary.all = 'wall'
        scheme = %s
        time = { end = 100, max_steps = 12 }
        """
            .formatted(
                viscous ? "{ name = 'navier-stokes', viscosity = 0.1 }" : "{ name = 'euler' }",
                list(d -> -half[d] * spacing[d]),
                list(d -> half[d] * spacing[d]),
                list(d -> 2 * half[d]),
                bodies.stream()
                    .map(body -> "{ %s, surface = %s, label = 'body' }".formatted(body, surface))
                    .toList(),
                oneOf(SCHEMES)));
  }

  /** Gives a case a flow with jumps, in which no two cells are alike. */
  Case stirred(Case flow) {
    Case changed =
        flow.with("initial.rho", "1 + random(1)").with("initial.p", "if(random(2) < 0.1, 6, 1)");
    for (int d = 0; d < dimensions; d++) {
      changed =
          changed.with(
              "initial.v" + Grid.axisName(d),
              "%s + random(%s)".formatted(random.nextDouble(-1.5, 0.5), 3 + d));
    }
    return changed;
  }

  /** A few bodies whose middles lie within a share of the grid. Some are thinner than a cell. */
  List<String> bodies(double share) {
    List<String> bodies = new ArrayList<>();
    for (int n = random.nextInt(3); n < 3; n++) {
      bodies.add(
          body()
              + ", shift = "
              + list(d -> random.nextDouble(-share, share) * half[d] * spacing[d]));
    }
    return bodies;
  }

  /** A body round the origin. */
  String body() {
    double size = random.nextDouble(1.5, dimensions == 3 ? 2 : 4);
    String turned =
        dimensions == 1 ? "" : ", rotation = " + (dimensions == 2 ? angle(0) : list(this::angle));
    double thickness = dimensions > 1 && random.nextBoolean() ? 0.1 : 1.2;
    return oneOf(
        List.of(
            "name = 'ball', centre = %s, radius = %s".formatted(list(_ -> 0), size),
            "name = 'box', lower = %s, upper = %s%s"
                .formatted(
                    list(d -> d == 0 ? -thickness : -size),
                    list(d -> d == 0 ? thickness : size),
                    turned),
            "inside = '%s - %s'%s"
                .formatted(
                    sum(d -> "abs(%s) * %s".formatted(Grid.axisName(d), 1 + d)),
                    size + 1,
                    turned)));
  }

  private Object angle(int axis) {
    return random.nextDouble(axis == 0 ? 360 : 90);
  }

  /** Boxes on the faces of cells, down to one cell thick, anywhere up to the sides. */
  List<String> boxesOnFaces() {
    List<String> boxes = new ArrayList<>();
    for (int n = random.nextInt(4); n < 4; n++) {
      int[] lower = IntStream.of(half).map(cells -> random.nextInt(-cells, cells)).toArray();
      boxes.add(
          "name = 'box', lower = %s, upper = %s"
              .formatted(
                  list(d -> lower[d] * spacing[d]),
                  list(d -> (lower[d] + random.nextInt(1, 6)) * spacing[d])));
    }
    return boxes;
  }

  String list(IntFunction<Object> entry) {
    return IntStream.range(0, dimensions).mapToObj(entry).toList().toString();
  }

  String sum(IntFunction<String> term) {
    return IntStream.range(0, dimensions).mapToObj(term).collect(Collectors.joining(" + "));
  }
}
