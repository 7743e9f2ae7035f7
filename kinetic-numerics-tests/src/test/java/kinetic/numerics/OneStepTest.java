package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders of the one-step method, and what is particular to it. */
class OneStepTest {
  private static Case example(String name, String... changes) {
    return ShockScheme.ONE_STEP.on(Cases.example(name, changes));
  }

  private static double orderOf(Case flow, int dimensions, int cells) {
    double[] errors = new double[2];
    for (int n = 0; n < errors.length; n++) {
      Simulation run =
          Cases.solve(flow.with("grid.cells", Collections.nCopies(dimensions, cells << n)));
      errors[n] = run.errors().get(run.variables().getFirst()).mean();
    }
    return Cases.order(errors[0], errors[1]);
  }

  @Test
  void aDensityWaveConvergesAtThirdOrder() {
    Case wave =
        example(
            "sod",
            "boundary.all=periodic",
            "time.end=1",
            "initial={rho='1 + 0.2 * sin(2 * pi * x)', vx=1, p=1}",
            "exact={rho='1 + 0.2 * sin(2 * pi * (x - t))', vx=1, p=1}");

    assertThat(orderOf(wave, 1, 100)).isCloseTo(3, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"vortex, 100", "manufactured, 32", "inflow, 40"})
  void smoothFlowsConvergeAtSecondOrderWithSourcesAndInflow(String example, int cells) {
    Case flow = example(example);

    assertThat(orderOf(flow, Cases.solve(flow.with("time.end", 0)).grid().dimensions(), cells))
        .isGreaterThan(1.85);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"blast-radial; [150,141]", "sod-spherical; [19,20,21]", "noh; [100]"})
  void mirrorSymmetryIsExact(String example, String cells) {
    Symmetry.assertMirrored(Cases.solve(example(example, "grid.cells=" + cells)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stencil='upwind'",
        "integrator='rk4'",
        "stabilisers=['limiter']",
        "velocities='axis'",
        "epsilon=0.1",
        "lambda=3"
      })
  void aKeyOfThePapersMethodIsRefusedWithTheReason(String assignment) {
    assertThatThrownBy(() -> Cases.solve(Cases.set(example("sod"), "scheme." + assignment)))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("scheme." + assignment.substring(0, assignment.indexOf('=')))
        .hasMessageContaining("means nothing to it");
  }

  @Test
  void aCflAboveOneIsRefused() {
    assertThatThrownBy(() -> Cases.solve(example("sod").with("scheme.cfl", 1.01)))
        .hasMessageContaining("stable only up to 1");
  }
}
