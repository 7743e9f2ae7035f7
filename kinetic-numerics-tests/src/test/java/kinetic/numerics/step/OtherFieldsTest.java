package kinetic.numerics.step;

import static org.assertj.core.api.Assertions.assertThat;

import kinetic.engine.Case;
import kinetic.engine.Extrema;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases as users in other fields would write them, each with its solution in closed form. */
class OtherFieldsTest {
  static Case named(String name) {
    return Case.read(
        Cases.CHECKOUT.resolve(
            "kinetic-numerics-tests/src/test/resources/fields/" + name + ".toml"));
  }

  /** The limit is on the mean error, as a share of the variable's largest value. */
  @ParameterizedTest
  @CsvSource({
    "platoon, rho, 0.01",
    "runoff, h, 0.01",
    "sheet-flow, q, 1e-4",
    "pond, h, 1e-4",
    "slide, q, 0.01",
    "runaway, u, 0.002",
    "cooling, p, 1e-3",
    "isothermal-shock, rho, 0.02",
    "darcy, v, 0.1",
    "adsorption, c, 0.01",
    "inertial, u, 1e-6",
    "loudspeaker, p, 0.002"
  })
  void isSolvedByBothMethods(String name, String variable, double limit) {
    for (Simulation run : Lines.solveByBoth(named(name))) {
      Extrema range = run.extrema().get(variable);
      assertThat(run.errors().get(variable).mean() / Math.max(range.largest(), -range.least()))
          .as(run.method())
          .isLessThan(limit);
      assertThat(run.retriedSteps()).isLessThanOrEqualTo(5);
    }
  }
}
