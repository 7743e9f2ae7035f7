package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import kinetic.engine.Case;
import kinetic.engine.ErrorNorms;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors on smooth problems, against the paper and against exact solutions. */
class AccuracyTest {
  private static ErrorNorms advect(int cells, String... changes) {
    return Cases.solve(
            Cases.example("advection", changes).with("grid.cells", List.of(cells, cells)))
        .errors()
        .get("u");
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2, 3, 20, 9.3878e-1", "3, 2, 3, 40, 3.3039e-1", "3, 2, 3, 80, 6.5662e-2",
        "3, 2, 3, 160, 1.4243e-2",
    "4, 4, 4, 20, 4.1702e-1", "4, 4, 4, 40, 2.9212e-2", "4, 4, 4, 80, 1.7850e-3",
        "4, 4, 4, 160, 1.1072e-4"
  })
  void thePapersTablesHold(int stencil, int order, int corrections, int cells, double published) {
    assertThat(
            advect(
                    cells,
                    "scheme.stencil.order=" + stencil,
                    "scheme.integrator.order=" + order,
                    "scheme.integrator.corrections=" + corrections)
                .max())
        .isCloseTo(published, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.775300, -1.545186, 1.72e-4, 1.07e-5",
    "1e-2, 0.804982, -0.027103, 1.38e-4, 8.44e-6",
    "1e-4, 0.997782, -0.000003, 1.78e-4, 1.11e-5",
    "1e-10, 1, 0, 1.79e-4, 1.12e-5"
  })
  void fourthOrderHoldsAtEveryEpsilon(
      double epsilon, double amplitude, double phase, double at80, double at160) {
    KineticWave exact = KineticWave.at(1, epsilon, 2.5);
    assertThat(exact.amplitude()).isCloseTo(amplitude, within(1e-6));
    assertThat(exact.phase()).isCloseTo(phase, within(1e-6));
    String[] changes = {
      "time.end=1",
      "scheme.lambda=2.5",
      "scheme.epsilon=" + epsilon,
      "exact.u=%s * sin(pi * (x + y) + %s)".formatted(exact.amplitude(), exact.phase())
    };

    double coarse = advect(80, changes).max();
    double fine = advect(160, changes).max();
    assertThat(coarse).isCloseTo(at80, withinPercentage(1));
    assertThat(fine).isCloseTo(at160, withinPercentage(1));
    assertThat(Cases.order(coarse, fine)).isCloseTo(4, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"5, 4.4596e-7", "4, 1.5940e-6", "9, 1.38e-9"})
  void theVortexHasItsKnownError(int stencil, double error) {
    Simulation vortex =
        Cases.solve(Cases.example("vortex", "scheme.cfl=1", "scheme.stencil.order=" + stencil));

    assertThat(vortex.errors().get("rho").mean()).isCloseTo(error, withinPercentage(1));
    assertThat(vortex.steps()).isEqualTo(257);
  }

  @Test
  void aHighOrderOnFewCellsBeatsTheDefaultOn400Squared() {
    assertThat(Cases.solve(Cases.example("vortex-fast")).errors().get("rho").mean())
        .isLessThan(1.4395e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 141})
  void theDefaultStabilisersLeaveTheVortexAlone(int cells) {
    Case plain = Cases.example("vortex").with("grid.cells", List.of(cells, cells));
    Simulation vortex = Cases.solve(plain.with("scheme", Map.of()));

    assertThat(vortex.stabiliserActivity()).containsOnlyKeys("local-waves", "positivity");
    assertThat(Cases.fields(vortex)).isDeepEqualTo(Cases.fields(Cases.solve(plain)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void stencilsHaveTheirOrder(int order) {
    assertOrderOfLine(
        order,
        order < 3 ? 256 : 32,
        "scheme.stencil.order=" + order,
        "scheme.integrator={order=10}",
        "scheme.cfl=0.5");
  }

  /** Odd orders use the nodes of the next even one, so the corrections alone set their order. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void correctionsHaveTheirOrder(int order) {
    assertOrderOfLine(
        order,
        order < 3 ? 64 : 12,
        "scheme.stencil.order=21",
        "scheme.integrator={order=" + order + "}",
        "scheme.cfl=" + (order < 3 ? 0.1 : 0.8),
        "time.end=" + (order < 3 ? 0.25 : 2),
        "scheme.lambda=1");
  }

  @ParameterizedTest
  @CsvSource({"ssprk3, 3", "rk4, 4"})
  void rungeKuttaMethodsHaveTheirOrderOnANonlinearFlow(String name, int order) {
    Case flow =
        Cases.example(
            "manufactured",
            "grid.cells=[12,12]",
            "scheme.stencil.order=25",
            "scheme.stabilisers=[]",
            "scheme.lambda=5",
            "scheme.integrator=" + name,
            "time.end=0.4");
    double coarse = Cases.solve(flow.with("scheme.cfl", 0.3)).errors().get("rho").rms();
    double fine = Cases.solve(flow.with("scheme.cfl", 0.15)).errors().get("rho").rms();

    assertThat(Cases.order(coarse, fine)).isCloseTo(order, within(0.15));
  }

  private static void assertOrderOfLine(int order, int cells, String... changes) {
    Case line =
        Cases.set(
            Cases.example(
                "advection",
                "physics.velocity=[1]",
                "grid={lower=[0], upper=[2]}",
                "initial.u=sin(pi * x)",
                "exact.u=sin(pi * (x - t))",
                "scheme.lambda=1.25",
                "time.end=1"),
            changes);
    double coarse = Cases.solve(line.with("grid.cells", List.of(cells))).errors().get("u").rms();
    double fine = Cases.solve(line.with("grid.cells", List.of(2 * cells))).errors().get("u").rms();

    assertThat(Cases.order(coarse, fine)).isCloseTo(order, within(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-9"})
  void thePolarSetKeepsFourthOrder(String epsilon) {
    String[] changes = {
      "time.end=0.5",
      "scheme.lambda=auto",
      "scheme.epsilon=" + epsilon,
      "scheme.velocities={name='polar', rings=2, directions=12}"
    };

    assertThat(Cases.order(advect(32, changes).rms(), advect(64, changes).rms()))
        .isCloseTo(4, within(0.15));
  }

  /** The lambda of the polar set is 12 J^2 / ((J+1)(2J+1)) * max(|cos| + |sin|) times the speed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\"axis\"; 2",
        "{name=\"polar\", rings=1, directions=4}; 2",
        "{name=\"polar\", rings=2, directions=8}; 6.4"
      })
  void theTimeStepFollowsFromTheVelocitySet(String velocities, double cellsCrossed) {
    try (Simulation simulation =
        Simulation.of(
            Cases.example("advection", "scheme.lambda=auto", "scheme.velocities=" + velocities))) {
      simulation.step();
      assertThat(simulation.time()).isCloseTo(0.05 / cellsCrossed, withinPercentage(1e-10));
    }
  }

  @Test
  void unequalCellsAndSpacingsKeepTheOrderIn3D() {
    Case box =
        Cases.example(
            "advection",
            "physics.velocity=[1,-0.5,0.25]",
            "grid={lower=[0,-1,2], upper=[1,1,6]}",
            "define.wave=sin(2 * pi * (x - t) + pi * (y + t / 2) + pi / 2 * (z - t / 4))",
            "initial.u=wave",
            "exact.u=wave",
            "scheme={stabilisers=[]}",
            "time.end=0.25");
    double coarse =
        Cases.solve(box.with("grid.cells", List.of(14, 11, 17))).errors().get("u").rms();
    double fine = Cases.solve(box.with("grid.cells", List.of(28, 22, 34))).errors().get("u").rms();

    assertThat(Cases.order(coarse, fine)).isCloseTo(5, within(0.15));
  }
}
