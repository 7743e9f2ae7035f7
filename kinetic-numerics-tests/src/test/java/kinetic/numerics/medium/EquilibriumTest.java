package kinetic.numerics.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steady states that a case names, and small waves on them. */
class EquilibriumTest {
  static List<String> schemes() {
    return List.of(
        Media.DEFAULT,
        Media.ONE_STEP,
        "scheme.stabilisers=[]",
        "scheme.stabilisers=['limiter', 'positivity']",
        "scheme.stabilisers=[{name='limiter', smooth=0}]",
        "scheme={stencil={order=4}, stabilisers=['flux-limiter', {name='mood', extrema=true}]}",
        "scheme={epsilon=1e-3, stabilisers=['limiter', 'positivity']}");
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void anAtmosphereStaysAtRestBetweenWalls(String scheme) {
    Simulation run = Media.solve("atmosphere", scheme, "grid.cells=[40]", "time.end=20");
    assertThat(Media.largest(run.field("vx"))).isZero();
  }

  @ParameterizedTest
  @MethodSource("schemes")
  void aLakeStaysAtRestOverStepsAndBetweenShores(String scheme) {
    Simulation run =
        Media.solve(
            "lake-at-rest",
            scheme,
            "fields.b='if(x < 0.5, 0.3, if(x < 0.7, 1.4, (x - 1)^2 * 1.5))'",
            "equilibrium.h='max(0, 1 - b)'",
            "initial.h='max(0, 1 - b)'",
            "boundary.all=wall",
            "grid.cells=[50]",
            "time.end=0.5");
    assertThat(Media.largest(run.field("hu"))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP, "scheme={velocities={name='polar'}}"})
  void aSpinningFlowWithKinksKeepsItsBits(String scheme) {
    String gresho =
        "{rho=1, vx='-y * spin', vy='x * spin', p='if(r < 0.2, 5 + 12.5 * r^2, if(r < 0.4, 9 + 12.5 * r^2 - 20 * r + 4 * log(5 * r), 3 + 4 * log(2)))'}";
    Case vortex =
        Cases.set(
            Case.empty(),
            scheme,
            "physics.name=euler",
            "define={r='hypot(x, y)', spin='if(r < 0.2, 5, max(0, 2 / r - 5))'}",
            "grid={lower=[-0.5, -0.5], upper=[0.5, 0.5], cells=[12, 10]}",
            "initial=" + gresho,
            "equilibrium=" + gresho,
            "boundary={all='wall', x_lower='periodic', x_upper='periodic'}",
            "time.end=0.2");
    try (Simulation run = Simulation.of(vortex, Plugins.installed(), 1)) {
      double[][] before = Cases.fields(run);
      run.run();
      for (int v = 0; v < before.length; v++) {
        assertThat(Cases.fields(run)[v]).containsExactly(before[v], within(0.0));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'outflow'",
        "{name='fixed', rho='exp(-x)', p='exp(-x)'}",
        "{name='fixed', p='exp(-x)'}",
        "{name='far-field', rho='exp(-x)', p='exp(-x)'}",
        "{name='outlet', p='exp(-x)'}"
      })
  void openSidesLeaveItAlone(String side) {
    for (String scheme : List.of(Media.DEFAULT, Media.ONE_STEP)) {
      Simulation run =
          Media.solve(
              "atmosphere-pulse",
              scheme,
              "initial.p='exp(-x)'",
              "grid.cells=[20]",
              "boundary.all=" + side,
              "time.end=2");
      assertThat(Media.largest(run.field("vx"))).isLessThan(1e-12);
    }
  }

  /** The heights are those of the linearised equations on 2000 cells. */
  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void aPulseRisesAndSinksThroughTheAtmosphere(String scheme) {
    Simulation run = Media.solve("atmosphere-pulse", scheme);
    assertThat(Media.peak(run, "pulse", 0, 0, 0.5)).isCloseTo(0.5439, withinPercentage(0.5));
    assertThat(Media.peak(run, "pulse", 0, 0.5, 1)).isCloseTo(0.4592, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void aPulseCrossesTheLake(String scheme) {
    Simulation run = Media.solve("lake-pulse", scheme, "grid.cells=[400]");
    assertThat(Media.peak(run, "surface", 1, 0, 1)).isCloseTo(5e-4, withinPercentage(3));
  }

  /**
   * With the speed of sound c, the isothermal atmosphere carries the wave {@code v = a exp(x / 2)
   * sin(k x - w t)}, where {@code w^2 = c^2 (k^2 + 1 / 4)}.
   */
  @ParameterizedTest
  @CsvSource({"relaxation, 3.8", "one-step, 1.9"})
  void aSmallWaveKeepsTheOrder(String method, double order) {
    String wave =
        "{rho='exp(-x) + a * exp(-x / 2) * (k * sin(phase) + cos(phase) / 2) / w', vx='a * exp(x / 2) * sin(phase)', p='exp(-x) + a * exp(-x / 2) * (1.4 * k * sin(phase) + 0.3 * cos(phase)) / w'}";
    double[] errors = new double[2];
    for (int n = 0; n < 2; n++) {
      Simulation run =
          Media.solve(
              "atmosphere-pulse",
              "define={a=1e-8, k=12, w='sqrt(1.4 * (k^2 + 0.25))', phase='k * x - w * t'}",
              "initial=" + wave,
              "boundary.all=outflow",
              "grid={lower=[-0.5], upper=[1.5], cells=[%s]}".formatted(80 << n),
              "derived.miss='vx - a * exp(x / 2) * sin(phase)'",
              "scheme.method=" + method);
      // Nothing from the sides has come this far.
      errors[n] = Math.abs(Media.peak(run, "miss", 0, 0.1, 0.9));
    }
    assertThat(Cases.order(errors[0], errors[1])).isGreaterThan(order);
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void aLakeThatSloshesFarFromRestKeepsItsWater(String scheme) {
    Media.Bowl bowl =
        Media.Bowl.of(
            scheme,
            "equilibrium.h='max(0, -b)'",
            "grid.cells=[16, 16]",
            "time.end=2",
            "boundary.all=wall");
    assertThat(bowl.least()).isZero();
    assertThat(bowl.leak()).isLessThan(1e-12);
    assertThat(bowl.error()).isLessThan(4e-3);
    assertThat(bowl.steps()).isLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {Media.DEFAULT, Media.ONE_STEP})
  void aBlastIsTheSameWithAndWithout(String scheme) {
    Case blast =
        Cases.example(
            "atmosphere",
            scheme,
            "grid.upper=[4]",
            "initial.p='exp(-x) + if(abs(x - 1) < 0.1, 100, 0)'",
            "time.end=0.1");
    double[] with = Cases.solve(blast).field("rho");
    double[] without =
        Cases.solve(
                Cases.set(
                    Case.empty(),
                    scheme,
                    "physics.name=euler",
                    "grid={lower=[0], upper=[4], cells=[200]}",
                    "source={name='gravity', acceleration=[-1]}",
                    "boundary.all=wall",
                    "initial={rho='exp(-x)', p='exp(-x) + if(abs(x - 1) < 0.1, 100, 0)'}",
                    "time.end=0.1"))
            .field("rho");
    assertThat(IntStream.range(0, 200).mapToDouble(i -> Math.abs(with[i] - without[i])).sum())
        .isLessThan(0.05 * Arrays.stream(without).sum());
  }

  @Test
  void aSourceThatSetsInLaterStillActs() {
    Simulation run =
        Media.solve(
            "atmosphere-pulse",
            "source=[{name='gravity', acceleration=[-1]}, {energy='if(t > 0.1, 2, 0)'}]",
            "boundary.all=wall",
            "initial.p='exp(-x)'",
            "grid.cells=[20]");
    assertThat(run.totals().get("energy"))
        .isCloseTo(2.5 * (1 - Math.exp(-1)) + 2 * 0.15, within(2e-3));
  }

  @Test
  void aTableIsKeptIfItIsSteadyOnTheGrid(@TempDir Path folder) throws IOException {
    StringBuilder table = new StringBuilder("x,rho,p\n");
    for (int i = 0; i < 40; i++) {
      double x = (i + 0.5) / 2;
      table.append("%s,%s,%2$s%n".formatted(x, (float) Math.exp(-x)));
    }
    String file = "{file='%s'}".formatted(Files.writeString(folder.resolve("air.csv"), table));
    Case air =
        Cases.example(
            "atmosphere",
            "grid.cells=[40]",
            "time.end=5",
            "initial=" + file,
            "equilibrium=" + file);
    assertThat(Media.largest(Cases.solve(air).field("vx"))).isZero();
    assertThatThrownBy(() -> Cases.solve(Cases.set(air, "source.acceleration=[-2]")))
        .hasMessageContaining("not steady");
  }

  @Test
  void aSmallHotSpotIsNoEquilibrium() {
    Case blast =
        Case.parse(
            """
            physics.name = 'euler'
            grid = { lower = [0, 0, 0], upper = [1, 1, 1], cells = [24, 24, 24] }
            initial = { rho = 1, p = 1 }
            equilibrium = { rho = 1, p = 'if((x - 0.4)^2 + (y - 0.4)^2 + (z - 0.4)^2 < 0.08^2, 2, 1)' }
            boundary.all = 'wall'
            time.end = 0.01
            """);
    assertThatThrownBy(() -> Cases.solve(blast)).hasMessageContaining("it jumps at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          atmosphere | source.acceleration=[-1.001] | at x = 0.05, momentum_x would change at the rate -0.000951
          atmosphere | source=[] | momentum_x would change
          atmosphere | equilibrium.p='exp(-x) + if(x < 3, 1e-4, 0)' | it jumps at x = 3, where the flux of momentum_x along x is out of balance by 0.0001
          atmosphere | boundary.all=periodic | it jumps at
          atmosphere | equilibrium.p='exp(-x) - 0.5' | this state is not admissible: it has p = -
          atmosphere | equilibrium.p='exp(-x) + t' | a steady state cannot depend on t
          atmosphere | equilibrium={rho=1} | equilibrium.p is missing
          lake-at-rest | equilibrium.h=1 | hu would change
          lake-at-rest | equilibrium.h='if(x < 1, 1, 0)' | it jumps at x = 1
          dam-break | equilibrium={h=1, hv=0.5} | h has a flux of 0.5 through the wall
          """)
  void aStateThatIsNotSteadyIsRefused(String example, String assignment, String message) {
    assertThatThrownBy(() -> Media.solve(example, assignment))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining(message);
  }
}
