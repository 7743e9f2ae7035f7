package kinetic.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.support.Cases;

/** Small Euler cases on awkward grids: prime sizes, and sizes below a vector or a stencil. */
final class RandomCases {
  static final List<String> STABILISERS =
      List.of(
          "['local-waves', 'positivity']",
          "['local-waves', 'positivity']",
          "['local-waves', 'mood', 'positivity']",
          "['limiter', 'positivity']",
          "['flux-limiter', 'positivity']",
          "['mood', 'positivity']",
          "[{name='mood', extrema=true}, 'positivity']",
          "['positivity']",
          "['limiter', 'flux-limiter', 'mood', 'positivity']");

  private static final int[] SIZES = {1, 2, 3, 5, 7, 8, 11, 13, 17, 24, 37};
  private static final int[] LINE_SIZES = {1, 2, 3, 7, 9, 31, 64, 101, 523};

  final Random random;
  final int dimensions;
  final int[] cells;
  boolean hasLocalWaves;

  RandomCases(long seed) {
    random = new Random(seed);
    dimensions = 1 + random.nextInt(3);
    int[] sizes = dimensions == 1 ? LINE_SIZES : dimensions == 2 ? SIZES : Arrays.copyOf(SIZES, 8);
    cells = random.ints(dimensions, 0, sizes.length).map(n -> sizes[n]).toArray();
  }

  /**
   * Narrow grids with at least {@code rows} rows along y, and in 3D with planes for two threads.
   */
  RandomCases(long seed, int dimensions, int rows) {
    random = new Random(seed);
    this.dimensions = dimensions;
    cells =
        dimensions == 2
            ? new int[] {SIZES[random.nextInt(9)], rows + random.nextInt(20)}
            : new int[] {
              SIZES[random.nextInt(4)], rows + random.nextInt(20), 16 + random.nextInt(2)
            };
  }

  /** Thin grids that one process stores in pieces, and each of two ranks in whole rows. */
  static RandomCases longInX(long seed) {
    RandomCases cases = new RandomCases(seed);
    Arrays.setAll(
        cases.cells, axis -> axis == 0 ? 4097 + cases.random.nextInt(400) : axis == 1 ? 2 : 1);
    return cases;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A smooth flow through cells of about unit size, for a few steps, without stabilisers. */
  Case smooth() {
    Case flow =
        Cases.set(
                Case.empty(),
                "physics.name=euler",
                "boundary.all=periodic",
                "time.end=0.7",
                "scheme.stabilisers=[]",
                "scheme.cfl=0.45")
            .with("grid.cells", cells)
            .with("grid.lower", new double[dimensions])
            .with("grid.upper", extents())
            .with("scheme.stencil.order", 1 + random.nextInt(13))
            .with("scheme.integrator.order", 3 + random.nextInt(4))
            .with("initial.rho", "1 + 0.2 * " + wave())
            .with("initial.p", "1 + 0.2 * " + wave());
    for (int axis = 0; axis < dimensions; axis++) {
      flow = flow.with("initial.v" + Grid.axisName(axis), "0.3 * " + wave());
    }
    return dimensions == 2 && random.nextInt(3) == 0
        ? flow.with("scheme.velocities", Map.of("name", "polar", "rings", 1 + random.nextInt(2)))
        : flow;
  }

  /** Half the grids have square cells, which the transport has a formula of its own for. */
  private double[] extents() {
    double[] spacings =
        Arrays.stream(cells).mapToDouble(_ -> random.nextDouble(0.8, 1.3)).toArray();
    double[] extents = new double[dimensions];
    Arrays.setAll(extents, axis -> cells[axis] * (spacings[0] < 1.05 ? 1 : spacings[axis]));
    return extents;
  }

  /** Strong jumps, which every stabiliser has to act on. */
  Case rough() {
    String stabilisers = oneOf(STABILISERS);
    hasLocalWaves = stabilisers.contains("local-waves");
    return Cases.set(
        hasLocalWaves ? smooth().with("scheme.velocities", "axis") : smooth(),
        "scheme.stabilisers=" + stabilisers,
        "scheme.cfl=1",
        "time.end=0.1",
        "scheme.epsilon=" + (hasLocalWaves ? 0 : oneOf(List.of(0, 0, 1e-3))),
        "scheme.stencil.order=" + oneOf(List.of(3, 4, 5, 5, 7, 9)),
        "initial.rho=if(" + wave() + " > 0.3, 1, 0.5)",
        "initial.p=if(" + wave() + " > 0.5, 200, 0.001)");
  }

  /** Hands every third flow to the one-step method. */
  Case withAnyMethod(Case flow) {
    return random.nextInt(3) == 0 ? ShockScheme.ONE_STEP.on(flow) : flow;
  }

  Case withBoundaries(Case flow, List<String> kinds) {
    Case bounded = flow;
    for (int axis = 0; axis < dimensions; axis++) {
      boolean periodic = random.nextInt(4) == 0;
      for (String side : List.of("_lower", "_upper")) {
        bounded =
            bounded.withAssignment(
                "boundary."
                    + Grid.axisName(axis)
                    + side
                    + "="
                    + (periodic ? "periodic" : oneOf(kinds)));
      }
    }
    return bounded;
  }

  Case withAnyBoundaries(Case flow) {
    return withBoundaries(
        flow,
        List.of(
            "wall",
            "outflow",
            "{name='fixed', rho='1 + t', vx=0.2, p=1}",
            "[{name='outflow', where='x < 2'}, 'wall']"));
  }

  private String wave() {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> random.nextDouble(-1, 1) + " * " + Grid.axisName(axis))
        .collect(Collectors.joining(" + ", "sin(", " + " + random.nextDouble(6) + ")"));
  }
}
