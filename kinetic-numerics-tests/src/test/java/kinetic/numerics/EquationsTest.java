package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The physics {@code equations}, against exact solutions and the same laws in Java. */
class EquationsTest {
  private static final Plugins WATER =
      Plugins.installed().load(Cases.CHECKOUT.resolve("examples/plugins/shallow-water"));

  /** A standing wave in a box of walls, with the sound speed 2. */
  private static final Case ACOUSTICS =
      Case.parse(
          """
          [physics]
          name = "equations"
          conserved = ["p", "u", "v", "w"]
          flux_x = ["4 * u", "p", 0, 0]
          flux_y = ["4 * v", 0, "p", 0]
          flux_z = ["4 * w", 0, 0, "p"]
          speed_x = 2
          speed_y = 2
          speed_z = 2
          vectors = { velocity = ["u", "v", "w"] }
          [boundary]
          all = "wall"
          [time]
          end = 0.2
          """);

  private static final Case BURGERS =
      Case.parse(
          """
          [physics]
          name = "equations"
          conserved = ["u"]
          flux_x = ["u^2 / 2"]
          speed_x = "abs(u)"
          [grid]
          lower = [0]
          upper = [1]
          [initial]
          u = "0.5 + sin(2 * pi * x)"
          [boundary]
          all = "periodic"
          [time]
          end = 0.08
          """);

  private static final Case GAS =
      Case.parse(
          """
          [define]
          c = "sqrt(1.4 * p / rho)"
          [physics]
          name = "equations"
          conserved = ["rho", "m", "E"]
          primitive = ["rho", "vx", "p"]
          to_primitive = ["rho", "m / rho", "0.4 * (E - m * vx / 2)"]
          to_conserved = ["rho", "rho * vx", "p / 0.4 + m * vx / 2"]
          flux_x = ["m", "m * vx + p", "(E + p) * vx"]
          signed_speeds_x = ["vx - c", "vx + c"]
          positive = ["rho", "p"]
          vectors = { velocity = ["vx"] }
          [grid]
          lower = [0]
          upper = [1]
          cells = [200]
          [initial]
          rho = "if(x < 0.5, 1, 0.125)"
          p = "if(x < 0.5, 1, 0.1)"
          [boundary]
          all = "outflow"
          [time]
          end = 0.2
          """);

  private static double acousticError(int dimensions, int cells, String... scheme) {
    String shape =
        String.join(
            " * ", List.of("cos(pi * x)", "cos(pi * y)", "cos(pi * z)").subList(0, dimensions));
    Case box =
        ACOUSTICS
            .with("grid.lower", Collections.nCopies(dimensions, 0))
            .with("grid.upper", Collections.nCopies(dimensions, 1))
            .with("grid.cells", Collections.nCopies(dimensions, cells))
            .with("initial.p", shape)
            .with("exact.p", shape + " * cos(2 * pi * sqrt(" + dimensions + ") * t)");
    return Cases.solve(Cases.set(box, scheme)).errors().get("p").mean();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 64", "1, 2, 64", "1, 3, 32", "1, 4, 32", "1, 6, 16", "2, 4, 16", "3, 3, 10"})
  void soundConvergesAtTheDesignOrder(int dimensions, int order, int cells) {
    String[] scheme = {
      "scheme.stabilisers=[]",
      "scheme.cfl=0.4",
      "scheme.stencil.order=" + order,
      "scheme.integrator.order=" + order
    };
    double coarse = acousticError(dimensions, cells, scheme);
    assertThat(Cases.order(coarse, acousticError(dimensions, 2 * cells, scheme)))
        .isGreaterThan(order - 0.2);
  }

  private static double burgersError(int cells, String method) {
    Simulation run =
        Cases.solve(BURGERS.with("grid.cells", List.of(cells)).with("scheme.method", method));
    double[] computed = run.field("u");
    double sum = 0;
    for (int i = 0; i < cells; i++) {
      double u = 0;
      for (int n = 0; n < 100; n++) {
        u = 0.5 + Math.sin(2 * Math.PI * (run.grid().centre(0, i) - u * run.time()));
      }
      sum += Math.abs(computed[i] - u);
    }
    return sum / cells;
  }

  @ParameterizedTest
  @CsvSource({"relaxation, 3.9", "one-step, 1.9"})
  void theDefaultSchemesReachTheirOrders(String method, double order) {
    assertThat(Cases.order(burgersError(250, method), burgersError(500, method)))
        .isGreaterThan(order);
    String scheme = "scheme.method=" + method;
    assertThat(Cases.order(acousticError(2, 32, scheme), acousticError(2, 64, scheme)))
        .isGreaterThan(order);
  }

  /** The example computes in the plugin's order, since limiters amplify rounding at a bore. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{method='one-step'}",
        "{stabilisers=['limiter', 'positivity']}",
        "{stabilisers=['flux-limiter']}",
        "{stabilisers=['mood']}",
        "{epsilon=1e-3}",
        "{velocities='polar'}"
      })
  void shallowWaterAgreesWithThePluginToRounding(String scheme) {
    Case formulas =
        Cases.example("dam-break", "grid.cells=[30,30]", "time.end=0.5", "scheme=" + scheme);
    double[][] written = Cases.fields(Cases.solve(formulas));
    double[][] compiled =
        Cases.fields(
            Cases.solve(formulas.with("physics", Map.of("name", "shallow-water")), WATER, 1));
    for (int n = 0; n < written.length; n++) {
      assertThat(written[n]).containsExactly(compiled[n], within(1e-11));
    }
  }

  /** The values between the waves are those of the exact solution. */
  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aGasInPrimitiveVariablesSolvesSodsTube(String method) {
    Simulation run = Cases.solve(GAS.with("scheme.method", method));
    assertThat(run.field("rho")[115]).isCloseTo(0.42632, within(2e-3));
    assertThat(run.field("rho")[155]).isCloseTo(0.26557, within(2e-3));
    assertThat(run.field("vx")[135]).isCloseTo(0.92745, within(2e-3));
    assertThat(run.field("p")[135]).isCloseTo(0.30313, within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aPressureThatIsAFormulaStaysPositiveBesideAVacuum(String method) {
    Case parting =
        Cases.set(GAS, "initial={rho=1, vx='if(x < 0.5, -5, 5)', p=0.4}", "time.end=0.05");
    Simulation run = Cases.solve(parting.with("scheme.method", method));
    assertThat(run.extrema().get("p").least()).isPositive().isLessThan(1e-2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aDamBreaksOntoADryBedAsRitterFound(String method) {
    Simulation run =
        Cases.solve(
            Cases.example(
                "dam-break",
                "define.g=1",
                "grid={lower=[-5], upper=[5], cells=[400]}",
                "initial.h=if(x < 0, 1, 0)",
                "time.end=2",
                "scheme.method=" + method));
    double[] h = run.field("h");
    assertThat(run.extrema().get("h").least()).isNotNegative();
    for (int cell : new int[] {160, 200, 280}) {
      double x = run.grid().centre(0, cell);
      assertThat(h[cell]).isCloseTo(Math.pow(2 - x / 2, 2) / 9, within(0.005));
    }
  }

  /** The speed is zero on both sides of the jump. The shock leaves s = 1 / sqrt(3) behind it. */
  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aFluxThatIsNotConvexGetsItsEntropySolution(String method) {
    Simulation run =
        Cases.solve(
            Cases.set(
                BURGERS,
                "define.mobility=u^2 + (1 - u)^2 / 2",
                "physics.flux_x=u^2 / mobility",
                "physics.speed_x=abs(u * (1 - u)) / mobility^2",
                "grid.cells=[400]",
                "initial.u=if(x < 0.1, 1, 0)",
                "boundary.all=outflow",
                "time.end=0.4",
                "scheme.method=" + method));
    assertThat(run.field("u")[250]).isCloseTo(0.585, within(0.02));
    assertThat(run.field("u")[266]).isCloseTo(0, within(0.01));
  }

  /** Where no wave moves, the error of differencing is all that is left of an eigenvalue. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1 - 1e-12, 1})
  void aStateWithoutSpeedIsNoMistake(double saturation) {
    Case still =
        Cases.set(
            BURGERS,
            "define.mobility=u^2 + (1 - u)^2 / 2",
            "physics.flux_x=u^2 / mobility",
            "physics.speed_x=abs(u * (1 - u)) / mobility^2",
            "grid.cells=[10]",
            "initial.u=" + saturation);
    assertThat(Cases.solve(still).field("u")).containsOnly(saturation);
    assertThatThrownBy(() -> Cases.solve(still.with("physics.flux_x", "u^2 / mobility + u / 1e4")))
        .hasMessageContaining("has an eigenvalue of size");
  }

  /** The three waves all but coincide, which makes their speeds hard to tell from the flux. */
  @ParameterizedTest
  @ValueSource(doubles = {30, 300, 800, 3e3, 1e4, 1e5})
  void theSpeedsOfAHypersonicGasPassUnlessTheyAreWrong(double velocity) {
    Case stream =
        Cases.set(GAS, "initial.vx=" + velocity, "grid.cells=[40]", "time.end=" + 0.3 / velocity);
    Simulation run = Cases.solve(stream);
    assertThat(run.field("rho")[26]).isCloseTo(1, within(0.01));
    Case wrong = stream.with("physics.signed_speeds_x", List.of("0.98 * vx - c", "0.98 * vx + c"));
    assertThatThrownBy(() -> Simulation.of(wrong)).hasMessageContaining("has the eigenvalue");
  }

  @Test
  void aSourceMayUseTheConservedNames() {
    Case drag =
        Cases.set(
            GAS, "initial={rho=2, vx=1, p=1}", "boundary.all=periodic", "source=[{m='-3 * m'}]");
    assertThat(Cases.solve(drag).field("vx")[0]).isCloseTo(Math.exp(-0.6), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void ranksAndThreadsChangeNoBit(String method) {
    Case flow =
        Cases.example("dam-break", "grid.cells=[37,29]", "time.end=0.3", "scheme.method=" + method);
    double[][] split =
        LocalJob.lead(
            4,
            Plugins.installed(),
            cluster -> {
              try (Simulation run =
                  cluster.simulate(flow, Plugins.installed(), OptionalInt.of(2))) {
                run.run();
                return Cases.fields(run);
              }
            });
    assertThat(split).isDeepEqualTo(Cases.fields(Cases.solve(flow)));
  }
}
