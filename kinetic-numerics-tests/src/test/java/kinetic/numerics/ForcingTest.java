package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boundaries and sources that drive the flow. */
class ForcingTest {
  private static double order(Case description, String variable, int dimensions, int cells) {
    double coarse =
        Cases.solve(description.with("grid.cells", Collections.nCopies(dimensions, cells)))
            .errors()
            .get(variable)
            .mean();
    double fine =
        Cases.solve(description.with("grid.cells", Collections.nCopies(dimensions, 2 * cells)))
            .errors()
            .get(variable)
            .mean();
    return Cases.order(coarse, fine);
  }

  @Test
  void aTimeDependentInflowKeepsFourthOrder() {
    assertThat(order(Cases.example("inflow"), "rho", 1, 200)).isGreaterThan(3.9);
  }

  @Test
  void heldSidesKeepFourthOrderUpToTheirCorners() {
    Case square =
        Cases.example(
            "inflow",
            "grid.lower=[0,0]",
            "grid.upper=[1,1]",
            "define.density=1 + 0.2 * sin(3 * x + 2 * y - 5 * t)",
            "initial.vy=1",
            "boundary.all.vy=1",
            "time.end=0.3");

    assertThat(order(square, "rho", 2, 32)).isGreaterThan(3.8);
  }

  @ParameterizedTest
  @CsvSource({"5, 4, 0, 4.8", "3, 4, 0, 2.9", "7, 8, 0, 6.8", "5, 4, 1e-10, 4.8"})
  void aManufacturedSolutionShowsTheDesignOrder(
      int stencil, int integrator, double epsilon, double least) {
    Case manufactured =
        Cases.example(
            "manufactured",
            "scheme.stencil.order=" + stencil,
            "scheme.integrator.order=" + integrator,
            "scheme.epsilon=" + epsilon,
            "scheme.lambda=7",
            "scheme.stabilisers=[]");

    assertThat(order(manufactured, "rho", 2, 20)).isBetween(least, stencil + 0.3);
  }

  @Test
  void gravityAcceleratesAUniformGasAndLeavesItsPressure() {
    Simulation fall =
        Cases.solve(
            Cases.example(
                "sod-radial",
                "grid.cells=[3,4]",
                "initial={rho=2, vy=1, p=5}",
                "time.end=0.5",
                "source=[{name='gravity', acceleration=[1, -4]}, {momentum_y='-2 * rho', energy='-2 * rho * vy'}]"));

    assertThat(fall.field("vx")).containsOnly(new double[] {0.5}, within(1e-13));
    assertThat(fall.field("vy")).containsOnly(new double[] {-2}, within(1e-13));
    assertThat(fall.field("p")).containsOnly(new double[] {5}, within(1e-12));
  }

  @Test
  void theFirstStepTakesInTheSpeedOfAnInflow() {
    try (Simulation jet = Simulation.of(Cases.example("jet", "grid.cells=[40,20]", "scheme={}"))) {
      jet.step();
      // The jet is a jump, after which the first step is a quarter as long.
      double stable = 0.025 / (2 * (800 + Math.sqrt(5.0 / 3 * 0.4127 / 5)));
      assertThat(jet.time()).isCloseTo(stable / 4, withinPercentage(1e-9));
    }
  }

  @Test
  void anInflowThatStartsLateIsNotSteppedOver() {
    Simulation late =
        ShockTest.assertStaysPositive(
            Cases.example(
                "sod",
                "grid.cells=[100]",
                "initial={rho=1, p=1e-8}",
                "time.end=0.55",
                "boundary.x_lower={name='fixed', rho=1, vx='if(t > 0.5, 10, 0)', p=1e-8}"));

    assertThat(late.totals().get("rho")).isCloseTo(1.5, withinPercentage(2));
  }

  @Test
  void aSourceThatOutrunsTheTimeStepShortensIt() {
    Simulation heated =
        Cases.solve(
            Cases.example(
                "sod",
                "grid.cells=[100]",
                "initial={rho=1, p=1e-12}",
                "source={energy='if(abs(x - 0.5) < 0.05, 10, 0)'}"));

    assertThat(heated.stepLimits().get("source")).isPositive();
    assertThat(Profile.of(heated, "rho").at(0.5)).as("the heated gas has expanded").isLessThan(0.7);
  }

  @Test
  void aShockThatOutgrowsTheWavesAsksForALargerLambda() {
    Case relaxing = Cases.example("sod", "scheme.epsilon=1e-4");

    assertThatThrownBy(() -> Cases.solve(relaxing))
        .isInstanceOf(NumericalFailureException.class)
        .hasMessageContaining("scheme.lambda well above");
    assertThat(Profile.of(Cases.solve(relaxing.with("scheme.lambda", 2.5)), "p").at(0.7))
        .isCloseTo(0.303130, withinPercentage(1));
  }

  @Test
  void aBoundaryThatTurnsInadmissibleFailsTheRun() {
    assertThatThrownBy(
            () ->
                Cases.solve(
                    Cases.example(
                        "sod", "boundary.x_upper={name='fixed', rho=0.125, p='0.1 - t'}")))
        .isInstanceOf(NumericalFailureException.class)
        .hasMessageContainingAll("boundary", "p is -", "x = 1.00125");
  }
}
