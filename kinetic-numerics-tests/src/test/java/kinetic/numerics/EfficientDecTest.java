package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import kinetic.engine.Case;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order in time of efficient-dec, against exact solutions. Stencils of order 25 hide space. */
class EfficientDecTest {
  private static String integrator(int order) {
    return "scheme.integrator={name='efficient-dec', order=" + order + "}";
  }

  private static double error(Case description, String variable) {
    return Cases.solve(description).errors().get(variable).rms();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void itHasItsOrderOnANonlinearFlow(int order) {
    Case flow =
        Cases.example(
            "manufactured",
            "grid.cells=[20,20]",
            "scheme.stencil.order=25",
            "scheme.stabilisers=[]",
            "scheme.lambda=5",
            integrator(order),
            "time.end=0.4");
    double coarse = error(flow.with("scheme.cfl", 0.8), "rho");
    double fine = error(flow.with("scheme.cfl", 0.4), "rho");

    assertThat(Cases.order(coarse, fine)).isCloseTo(order, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void theLargestErrorOverAllEpsilonHasItsOrder(int order) {
    double coarse = 0;
    double fine = 0;
    for (double epsilon : new double[] {1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-10}) {
      KineticWave exact = KineticWave.at(1, epsilon, 2.5);
      Case wave =
          Cases.example(
              "advection",
              "grid={lower=[-1,-1], upper=[1,1], cells=[10,10]}",
              "scheme.stencil.order=25",
              "scheme.lambda=2.5",
              "scheme.epsilon=" + epsilon,
              integrator(order),
              "time.end=1",
              "exact.u=%s * sin(pi * (x + y) + %s)".formatted(exact.amplitude(), exact.phase()));
      coarse = Math.max(coarse, error(wave.with("scheme.cfl", 0.5), "u"));
      fine = Math.max(fine, error(wave.with("scheme.cfl", 0.25), "u"));
    }

    assertThat(Cases.order(coarse, fine)).isCloseTo(order, within(0.3));
  }

  @Test
  void theDefaultStabilisersCarryItThroughTheRadialBlast() {
    Case blast =
        Cases.example(
            "blast-radial",
            "grid.cells=[60,60]",
            "exact={name='radial', file='reference/blast-radial.csv'}");

    assertThat(error(Cases.set(blast, integrator(4)), "rho"))
        .isCloseTo(error(blast, "rho"), withinPercentage(5));
  }
}
