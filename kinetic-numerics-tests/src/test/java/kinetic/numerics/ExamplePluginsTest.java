package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The single-file examples, against exact solutions. */
class ExamplePluginsTest {
  private static final Path EXAMPLES = Cases.CHECKOUT.resolve("examples/plugins");
  private static final Map<String, Plugins> LOADED = new HashMap<>();

  private static Simulation solve(String example, String name, String... changes) {
    Path folder = EXAMPLES.resolve(example);
    Plugins plugins = LOADED.computeIfAbsent(example, _ -> Plugins.installed().load(folder));
    return Cases.solve(Cases.set(Case.read(folder.resolve(name + ".toml")), changes), plugins, 1);
  }

  private static double at(Simulation run, String variable, double x) {
    return run.field(variable)[(int) ((x - run.grid().lower(0)) / run.grid().spacing(0))];
  }

  private static DoubleSummaryStatistics range(Simulation run, String variable) {
    return Arrays.stream(run.field(variable)).summaryStatistics();
  }

  private static double burgersError(int cells) {
    Simulation run = solve("burgers", "smooth", "grid.cells=[" + cells + "]");
    double[] computed = run.field("u");
    double sum = 0;
    for (int i = 0; i < cells; i++) {
      double u = 0;
      // Before the shock, following the characteristic back is a contraction.
      for (int n = 0; n < 100; n++) {
        u = 0.5 + Math.sin(2 * Math.PI * (run.grid().centre(0, i) - u * 0.1));
      }
      sum += Math.abs(computed[i] - u);
    }
    return sum / cells;
  }

  @Test
  void burgersConvergesAtTheOrderOfTheDefaultScheme() {
    assertThat(Cases.order(burgersError(250), burgersError(500))).isGreaterThan(3.9);
  }

  @Test
  void burgersShockStandsWhereTheCharacteristicsPutIt() {
    Simulation run = solve("burgers", "case");
    assertThat(at(run, "u", 0.743)).isCloseTo(1.236484, within(0.02));
    assertThat(at(run, "u", 0.757)).isCloseTo(-0.236484, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void theWetDamBreakHasTheExactMiddleState(String method) {
    Simulation run = solve("shallow-water", "dam-break", "scheme.method=" + method);
    for (double x : new double[] {-1, 1, 3.1}) {
      assertThat(at(run, "h", x)).isCloseTo(1.848577, within(0.003));
      assertThat(at(run, "hu", x) / at(run, "h", x)).isCloseTo(0.744854, within(0.003));
    }
    assertThat(at(run, "h", 3.35)).isCloseTo(1, within(0.003));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void theRoundBoreIsAtTheSameRadiusAlongAnAxisAndADiagonal(String method) {
    Simulation run =
        solve("shallow-water", "circular-dam-break", "time.end=1.5", "scheme.method=" + method);
    double[] h = run.field("h");
    for (int slope = 0; slope <= 1; slope++) {
      int stride = 1 + 150 * slope;
      int centre = 75 * 150 + 75;
      int steepest =
          IntStream.range(0, 74)
              .reduce(
                  (a, b) ->
                      h[centre + a * stride] - h[centre + (a + 1) * stride]
                              > h[centre + b * stride] - h[centre + (b + 1) * stride]
                          ? a
                          : b)
              .orElseThrow();
      double step = run.grid().spacing(0) * Math.hypot(1, slope);
      assertThat((steepest + 1) * step).isCloseTo(2.32, within(step));
    }
  }

  /** The front's own speed asks for 160 steps, or 178 at the cfl of the one-step method. */
  @ParameterizedTest
  @CsvSource({
    "0, relaxation", "1e-6, relaxation", "1e-10, relaxation", "1e-12, relaxation",
        "1e-14, relaxation",
    "0, one-step", "1e-6, one-step", "1e-10, one-step", "1e-12, one-step", "1e-14, one-step"
  })
  void theDryBedKeepsItsFilmAndFollowsRittersSolution(double film, String method) {
    Simulation run =
        solve(
            "shallow-water",
            "dry-bed",
            "initial.h=if(x <= 0, 1, " + film + ")",
            "scheme.method=" + method);
    assertThat(range(run, "h").getMin()).isBetween(film / 2, film);
    assertThat(run.steps()).isLessThan(200);
    for (double x : new double[] {-1.0125, 0.0125, 2.0125}) {
      assertThat(at(run, "h", x)).isCloseTo(Math.pow(2 - x / 2, 2) / 9, within(0.005));
    }
  }

  @ParameterizedTest
  @CsvSource({"weno5, 5", "imex, 3"})
  void showsItsOrder(String example, int order) {
    double coarse = solve(example, "sine", "grid.cells=[80]").errors().get("u").mean();
    double fine = solve(example, "sine", "grid.cells=[160]").errors().get("u").mean();
    assertThat(Cases.order(coarse, fine)).isCloseTo(order, within(0.15));
  }

  @Test
  void wenoHardlyOvershootsWhereItsLinearWeightsDo() {
    assertThat(range(solve("weno5", "square"), "u").getMax()).isBetween(0.999, 1.002);
    assertThat(range(solve("weno5", "square", "scheme.stencil='upwind'"), "u").getMax())
        .isGreaterThan(1.05);
  }

  @Test
  void theGuardKeepsItsBoundsAndTheMass() {
    Simulation guarded = solve("bounds", "square");
    assertThat(range(guarded, "u").getMin()).isGreaterThan(-1e-12);
    assertThat(range(guarded, "u").getMax()).isBetween(0.999, 1 + 1e-12);
    assertThat(guarded.totals().get("u")).isCloseTo(0.4, within(1e-12));
    assertThat(range(solve("bounds", "square", "scheme.stabilisers=[]"), "u").getMax())
        .isGreaterThan(1.05);
  }
}
