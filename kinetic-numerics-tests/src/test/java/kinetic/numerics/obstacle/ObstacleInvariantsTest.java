package kinetic.numerics.obstacle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kinetic.api.Grid;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Force;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** What holds round any body, with any scheme. */
@PropertyDefaults(tries = 12, shrinking = ShrinkingMode.OFF)
class ObstacleInvariantsTest {
  private static final Plugins PLUGINS = Plugins.installed();

  private static double largest(double[] values) {
    return Arrays.stream(values)
        .filter(value -> !Double.isNaN(value))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  private static Force force(Simulation run) {
    return run.bodies().forces().get("body");
  }

  @Property(seed = "1")
  void gasAtRestStaysSoAndPushesNothing(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    Simulation run = Cases.solve(drawn.round(drawn.bodies(0.3)));

    for (int axis = 0; axis < drawn.dimensions; axis++) {
      assertThat(largest(run.field("v" + Grid.axisName(axis)))).isLessThan(1e-14);
      assertThat(force(run).total(axis)).isCloseTo(0, within(1e-12));
    }
  }

  @Property(seed = "2")
  void boxesOnFacesConserveMassAndEnergy(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    Case flow =
        drawn
            .stirred(drawn.round(drawn.boxesOnFaces()))
            .with("boundary.all", drawn.oneOf(List.of("wall", "periodic")));
    try (Simulation run = Simulation.of(flow, PLUGINS, 1)) {
      Map<String, Double> before = run.totals();
      run.run();

      for (String name :
          List.of(run.conservedVariables().getFirst(), run.conservedVariables().getLast())) {
        assertThat(run.totals().get(name) / before.get(name)).as(name).isCloseTo(1, within(1e-14));
      }
    }
  }

  @Property(seed = "3")
  void theSurfaceAccountsForAllMassThatIsGained(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    Case flow =
        drawn
            .stirred(drawn.round(drawn.bodies(1)))
            .with("boundary.all", drawn.oneOf(List.of("wall", "periodic")));
    try (Simulation run = Simulation.of(flow, PLUGINS, 1)) {
      double before = run.totals().get("rho");
      run.run();

      assertThat(before + run.bodies().surfaceGains().get("rho"))
          .isCloseTo(run.totals().get("rho"), within(1e-14 * before));
    }
  }

  @Property(seed = "4", tries = 8)
  void aSheetOfAnyThinnessLetsNothingThrough(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    double angle = drawn.dimensions == 1 ? 0 : drawn.random.nextDouble(180);
    double shift = drawn.random.nextDouble(), thickness = drawn.oneOf(List.of(0.01, 0.3, 0.9));
    String sheet =
        "name = 'box', lower = %s, upper = %s%s"
            .formatted(
                drawn.list(d -> d == 0 ? shift : -100),
                drawn.list(d -> d == 0 ? shift + thickness : 100),
                angle == 0 ? "" : ", rotation = " + angle);
    String beyond =
        (angle == 0 ? "x" : "x * cos(%1$s) + y * sin(%1$s)".formatted(Math.toRadians(angle)))
            + " > "
            + shift;
    Simulation run =
        Cases.solve(
            drawn
                .round(List.of(sheet))
                .with("initial.p", "if(%s, 1 + 3 * random(1), 0.5)".formatted(beyond))
                .with("integrals.stir", "if(%s, 0, abs(vx) + abs(p - 0.5))".formatted(beyond)));

    assertThat(run.integrals().get("stir")).isLessThan(1e-11);
  }

  @Property(seed = "5", tries = 8)
  void aSymmetricFlowStaysSoAndGivesNoLift(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    String body =
        drawn.oneOf(
            List.of(
                "name = 'ball', radius = 3.3, centre = " + drawn.list(_ -> 0),
                "inside = '%s - 4.1'"
                    .formatted(
                        drawn.sum(d -> "abs(%s) * %s".formatted(Grid.axisName(d), 1 + 3 * d)))));
    int across = drawn.dimensions - 1;
    Case flow =
        drawn
            .round(List.of(body))
            .with("initial.p", "1 + 0.5 * cos(%s)".formatted(Grid.axisName(across)));
    Simulation run = Cases.solve(across == 0 ? flow : flow.with("initial.vx", 1.5));

    double[] rho = run.field("rho");
    int layer = rho.length / run.grid().cells(across);
    for (int n = 0; n < rho.length; n++) {
      assertThat(Double.valueOf(rho[n]))
          .isEqualTo(Double.valueOf(rho[rho.length - layer * (n / layer + 1) + n % layer]));
    }
    assertThat(force(run).total(across)).isZero();
  }

  private static List<Object> ending(Cluster cluster, Case flow, int threads) {
    try (Simulation run = cluster.simulate(flow, PLUGINS, OptionalInt.of(threads))) {
      run.run();
      return List.of(
          run.time(),
          run.totals(),
          run.bodies().forces(),
          run.bodies().surfaceGains(),
          Arrays.deepHashCode(run.bodies().surfaces().get("body").toArray()),
          Arrays.deepHashCode(Cases.fields(run)));
    }
  }

  @Property(seed = "6", tries = 5)
  void noSplitShows(@ForAll long seed) {
    DrawnBodies drawn = new DrawnBodies(seed);
    Case flow =
        Cases.set(
            drawn.stirred(drawn.round(drawn.bodies(1))),
            "boundary.all="
                + drawn.oneOf(
                    List.of(
                        "'wall'",
                        "'periodic'",
                        "'outflow'",
                        "{ name = 'fixed', rho = '2 + sin(x)', p = 1 }")));
    int ranks = drawn.dimensions == 1 ? 3 : 4, threads = 1 + drawn.random.nextInt(2);

    List<Object> split = LocalJob.lead(ranks, PLUGINS, cluster -> ending(cluster, flow, threads));
    assertThat(split).isEqualTo(ending(Cluster.alone(), flow, 1));
  }
}
