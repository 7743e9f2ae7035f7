package kinetic.distribution.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;

/** A small case in cells of unit size, whose features are drawn independently of each other. */
final class DrawnCase {
  private static final String AIR = "exp(-%s / 20)";

  private final Random random;
  private final int dimensions;
  private final int[] cells;
  private final boolean radial;
  private final boolean balanced;
  private final boolean periodicAlongLast;
  private final List<String> lines = new ArrayList<>();
  private final String last;

  /** Whether the physics is a gas, and not shallow water. */
  private final boolean gas;

  private final boolean viscous;

  DrawnCase(Random random) {
    this.random = random;
    dimensions = oneOf(1, 1, 2, 2, 2, 2, 2, 3);
    int least = dimensions == 1 ? 24 : dimensions == 2 ? 13 : 7;
    cells = random.ints(dimensions, least, least + least / 2).toArray();
    if (dimensions == 3) {
      cells[random.nextInt(dimensions)] = 13;
    }
    last = Grid.axisName(dimensions - 1);
    gas = dimensions == 3 || !oneIn(3);
    viscous = oneIn(3);
    radial = dimensions < 3 && oneIn(4);
    balanced = oneIn(4);
    periodicAlongLast = !radial && !balanced && oneIn(4);
    addGrid();
    if (gas) {
      addGas();
    } else {
      addWater();
    }
    addBoundaries();
    addScheme();
    if (oneIn(3)) {
      addObstacles();
    }
    addMeasurements();
    lines.add("time.end = 3");
    lines.add(
        "output = { every = 1.5, formats = ['csv', '%s'] }".formatted(oneOf("vti", "netcdf")));
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  /** A number of ranks between which any scheme can split the grid. */
  int ranks() {
    return dimensions == 1 ? oneOf(1, 2, 3) : dimensions == 2 ? oneOf(1, 2, 4) : oneOf(1, 2);
  }

  private void addGrid() {
    String geometry = dimensions == 1 && oneIn(2) ? "spherical" : "cylindrical";
    lines.add(
        "grid = { lower = %s, upper = %s, cells = %2$s%s }"
            .formatted(
                list(_ -> 0),
                list(axis -> cells[axis]),
                radial ? ", geometry = '" + geometry + "'" : ""));
  }

  private void addGas() {
    lines.add(
        viscous
            ? "physics = { name = 'navier-stokes', viscosity = %s }"
                .formatted(oneOf("0.02", "0.2", "'0.05 * T^0.7'"))
            : "physics.name = 'euler'");
    String air = balanced ? AIR.formatted(last) : "1";
    lines.add(
        "initial = { rho = '%s', vx = '0.2 * %s', p = '%1$s * (%s)' }"
            .formatted(air, wave(), disturbance()));
    List<String> sources = new ArrayList<>();
    if (balanced) {
      lines.add("equilibrium = { rho = '%s', p = '%1$s' }".formatted(air));
      sources.add(
          "{ name = 'gravity', acceleration = %s }"
              .formatted(list(axis -> axis == dimensions - 1 ? -0.05 : 0)));
    }
    if (oneIn(3)) {
      lines.add("fields.brake = '%s * (1 + 0.5 * %s)'".formatted(oneOf(0.1, 300), wave()));
      sources.add("{ momentum_x = '-brake * rho * vx' }");
    }
    if (!balanced && oneIn(4)) {
      sources.add("{ energy = 'if(0.4 < t < 1, 0.1 * rho, 0)' }");
    }
    lines.add("source = " + sources);
  }

  private void addWater() {
    boolean plane = dimensions == 2;
    lines.add("physics.name = 'equations'");
    lines.add("physics.%s = ['h']".formatted(oneOf("positive", "non_negative")));
    lines.add("physics.conserved = ['h', 'qx'%s]".formatted(plane ? ", 'qy'" : ""));
    lines.add("physics.vectors.discharge = ['qx'%s]".formatted(plane ? ", 'qy'" : ""));
    for (int axis = 0; axis < dimensions; axis++) {
      String q = "q" + Grid.axisName(axis);
      int normal = axis;
      String momenta =
          joined(
              d ->
                  "'%s * q%s / h%s'"
                      .formatted(q, Grid.axisName(d), d == normal ? " + h^2 / 2" : ""));
      lines.add("physics.flux_%s = ['%s', %s]".formatted(Grid.axisName(axis), q, momenta));
      lines.add("physics.speed_%s = 'abs(%s / h) + sqrt(h)'".formatted(Grid.axisName(axis), q));
    }
    if (viscous) {
      lines.add("physics.diffusivity = [0, %s]".formatted(joined(_ -> 0.05)));
    }
    boolean hasBed = balanced || oneIn(2);
    if (hasBed) {
      lines.add("fields.b = '0.3 * exp(-(%s) / 9)'".formatted(distanceSquared(0.5)));
      lines.add(
          "source = { %s }"
              .formatted(joined(d -> "q%s = '-h * dd%1$s(b)'".formatted(Grid.axisName(d)))));
    }
    if (balanced) {
      lines.add("equilibrium.h = '1 - b'");
    }
    lines.add(
        "initial = { h = '%s%s', qx = '0.1 * %s' }"
            .formatted(disturbance(), hasBed ? " - b" : "", wave()));
  }

  private String disturbance() {
    return oneIn(2) ? "1 + 0.1 * " + wave() : "if(%s < 9, 3, 1)".formatted(distanceSquared(0.2));
  }

  private void addBoundaries() {
    for (int axis = 0; axis < dimensions; axis++) {
      boolean isLast = axis == dimensions - 1;
      boolean periodic = isLast ? periodicAlongLast : oneIn(4);
      for (String side : List.of("lower", "upper")) {
        boolean onAxis = radial && isLast && side.equals("lower");
        String kind = periodic ? "'periodic'" : onAxis ? "'wall'" : side();
        lines.add("boundary.%s_%s = %s".formatted(Grid.axisName(axis), side, kind));
      }
    }
  }

  private String side() {
    String level =
        gas && balanced ? "'" + AIR.formatted(last) + "'" : !gas && balanced ? "'1 - b'" : "1";
    String state = (gas ? "rho = %s, p = %1$s" : "h = %s").formatted(level);
    return switch (random.nextInt(viscous ? 8 : 6)) {
      case 0 -> "'outflow'";
      case 1 -> "{ name = 'fixed', %s }".formatted(state);
      case 2 -> "{ name = 'far-field', %s }".formatted(state);
      case 3 -> "{ name = 'outlet', %s = %s }".formatted(gas ? "p" : "h", level);
      case 4, 5 -> "'wall'";
      default -> noSlip();
    };
  }

  private String noSlip() {
    return gas && oneIn(2) ? "{ name = 'no-slip', temperature = 1 }" : "'no-slip'";
  }

  private void addScheme() {
    lines.add(
        oneOf(
            "scheme.method = 'one-step'",
            "scheme.method = 'one-step'",
            "scheme.method = 'one-step'",
            "scheme.method = 'relaxation'",
            "scheme.method = 'relaxation'",
            "scheme = { integrator = 'ssprk3', stencil = { order = 3 } }",
            "scheme.stabilisers = ['positivity']",
            "scheme.stabilisers = ['limiter', 'positivity']",
            "scheme.stabilisers = ['flux-limiter', 'mood', 'positivity']",
            "scheme.epsilon = 0.01"));
  }

  private void addObstacles() {
    List<String> bodies = new ArrayList<>();
    for (int n = random.nextInt(2); n < 2; n++) {
      double[] at =
          IntStream.range(0, dimensions)
              .mapToDouble(d -> cells[d] * random.nextDouble(0.7, 0.95))
              .toArray();
      double size = random.nextDouble(2.1, 3);
      String shape =
          oneOf(
              "name = 'ball', centre = %s, radius = %s".formatted(list(d -> at[d]), size),
              "name = 'box', lower = %s, upper = %s"
                  .formatted(list(d -> at[d] - size), list(d -> at[d] + size)),
              "inside = '%s - %s'"
                  .formatted(
                      IntStream.range(0, dimensions)
                          .mapToObj(d -> "abs(%s - %s)".formatted(Grid.axisName(d), at[d]))
                          .collect(Collectors.joining(" + ")),
                      size + 1));
      String surface = viscous && oneIn(2) ? noSlip() : "'wall'";
      bodies.add("{ %s, surface = %s, label = 'body%s' }".formatted(shape, surface, n));
    }
    lines.add("obstacle = " + bodies);
  }

  private void addMeasurements() {
    String variable = gas ? "p" : "h";
    if (oneIn(2)) {
      lines.add("derived.slope = 'dd%s(%s)'".formatted(last, variable));
      lines.add("integrals.roughness = 'slope^2'");
    }
    if (oneIn(2)) {
      lines.add(
          "probe = [{ name = 'gauge', at = %s }]"
              .formatted(list(_ -> random.nextDouble(0.1, 1.3))));
    }
  }

  private String distanceSquared(double share) {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> "(%s - %s)^2".formatted(Grid.axisName(axis), share * cells[axis]))
        .collect(Collectors.joining(" + "));
  }

  private String wave() {
    return IntStream.range(0, dimensions)
        .mapToObj(axis -> random.nextDouble(0.1, 0.7) + " * " + Grid.axisName(axis))
        .collect(Collectors.joining(" + ", "sin(", ")"));
  }

  private String list(IntFunction<Object> ofAxis) {
    return "[" + joined(ofAxis) + "]";
  }

  private String joined(IntFunction<Object> ofAxis) {
    return IntStream.range(0, dimensions)
        .mapToObj(ofAxis)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
