package kinetic.numerics.viscous;

import static kinetic.numerics.viscous.ViscousProblems.METHODS;
import static kinetic.numerics.viscous.ViscousProblems.error;
import static kinetic.numerics.viscous.ViscousProblems.example;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Viscous flows against exact solutions and tables, on coarse grids. */
class ViscousAccuracyTest {
  private static void assertOrder(
      String method, Case flow, String variable, int dimensions, int cells) {
    double order =
        Cases.order(
            error(flow, variable, dimensions, cells), error(flow, variable, dimensions, 2 * cells));
    assertThat(order).as(method).isGreaterThan(method.equals("one-step") ? 1.9 : 3.8);
  }

  @Test
  void beckersShockShowsTheOrder() {
    for (String method : METHODS) {
      assertOrder(method, example("becker", method, "time.end=0.005"), "rho", 1, 200);
    }
  }

  @Property(tries = 2, seed = "15")
  void aShearWaveShowsTheOrderAtAnyAngle(
      @ForAll @IntRange(min = -1, max = 1) int a,
      @ForAll @DoubleRange(min = 0.01, max = 0.05) double mu) {
    for (String method : METHODS) {
      Case wave =
          example("shear-wave", method, "define.b=1", "time.end=0.01")
              .with("define.a", a)
              .with("define.mu", mu);
      assertOrder(
          method,
          method.equals("one-step") ? wave : wave.with("scheme.stabilisers", List.of()),
          "vx",
          2,
          16);
    }
  }

  /** It is so faint that its heat does not count. */
  @Test
  void aShearWaveAlongTheDiagonalOfABoxShowsTheOrder() {
    Map<String, Object> wave =
        Map.of("rho", 1, "vx", "swing", "vy", "2 * swing", "vz", "-3 * swing", "p", 1);
    Case box =
        Cases.example(
                "shear-wave",
                "define={mu=0.1, swing='1e-7 * exp(-12 * pi^2 * mu * t) * sin(2 * pi * (x + y + z))'}",
                "grid={lower=[0, 0, 0], upper=[1, 1, 1]}",
                "source=[]",
                "scheme={stabilisers=[], integrator='rk4'}",
                "time.end=0.002")
            .with("initial", wave)
            .with("exact", wave);
    assertOrder("relaxation", box, "vz", 3, 6);
  }

  @Test
  void couetteFlowKeepsItsSteadyTemperature() {
    for (String method : METHODS) {
      for (boolean adiabatic : new boolean[] {true, false}) {
        String steady = adiabatic ? "(1 + 0.576 * (1 - x^2))" : "(1 + 0.576 * x * (1 - x))";
        Case flow =
            ViscousProblems.couette(method, 2, 0, 1, adiabatic)
                .with("initial.rho", "1 / " + steady);
        Simulation run = Cases.solve(flow.with("time.end", 1));
        assertThat(ViscousProblems.couetteError(run, adiabatic)).as(method).isLessThan(2e-3);
      }
    }
  }

  @Test
  void couetteFlowHeatsUpAlikeAlongEachAxis() {
    for (String method : METHODS) {
      double[] expected = heatedCouette(method, 2, 0, 1);
      assertThat(expected[0]).isGreaterThan(1.001);
      assertThat(heatedCouette(method, 2, 1, 0)).containsExactly(expected, within(1e-12));
      assertThat(heatedCouette(method, 3, 2, 1)).containsExactly(expected, within(1e-12));
      assertThat(heatedCouette(method, 3, 1, 2)).containsExactly(expected, within(1e-12));
    }
  }

  private static double[] heatedCouette(String method, int dimensions, int across, int along) {
    Case flow = ViscousProblems.couette(method, dimensions, across, along, true);
    return Cases.solve(flow.with("time.end", 0.02)).field("temperature");
  }

  /**
   * With mu = T, the stress is level if y is the integral of T over u, and T = 1 + 0.144 (4 - u^2).
   */
  @Test
  void aViscosityOfTheTemperatureBendsCouettesProfile() {
    Case flow =
        Cases.set(
            ViscousProblems.couette("one-step", 2, 0, 1, true),
            "physics.viscosity=0.2 * T",
            "grid.cells=[12, 1]",
            "time.end=5");
    double[] u = Cases.solve(flow).field("vy");
    for (int i = 0; i < u.length; i++) {
      assertThat((1.576 * u[i] - 0.048 * Math.pow(u[i], 3)) / 2.768)
          .isCloseTo((i + 0.5) / 12, within(3e-3));
    }
  }

  @Test
  void anOscillatingWallDrivesStokesLayer() {
    Map<String, Object> layer =
        Map.of("rho", 1, "vy", "1e-3 * exp(-10 * x) * sin(20 * t - 10 * x)", "p", 1);
    for (String method : METHODS) {
      Case flow =
          example(
                  "couette",
                  method,
                  "grid.cells=[48, 1]",
                  "boundary={all='periodic', x_lower={name='no-slip', vy='1e-3 * sin(20 * t)'}, x_upper='no-slip'}",
                  "time.end=0.1")
              .with("initial", layer)
              .with("exact", layer);
      assertThat(Cases.solve(flow).errors().get("vy").max()).as(method).isLessThan(1.5e-5);
    }
  }

  @Test
  void aCoarseCavityIsNearGhias() {
    assertThat(ViscousProblems.cavityError("one-step", 20, 5)).isLessThan(0.05);
  }

  /** Away from the floor, the gas behind the shock has the speed of the exact inviscid solution. */
  @Test
  void theViscousTubeSendsItsShockAheadOfABoundaryLayer() {
    Simulation tube =
        Cases.solve(example("viscous-tube", "one-step", "grid.cells=[60, 24]", "time.end=0.15"));
    double[] u = tube.field("vx");
    int plateau = 44;
    assertThat(u[23 * 60 + plateau]).isCloseTo(1.6244, within(0.05));
    assertThat(u[plateau]).isBetween(0.0, 1.0);
  }

  @Test
  void theTaylorGreenVortexLosesEnergyAsTheSpectralRunDoes() throws IOException {
    List<Double> energies =
        ViscousProblems.energies(
            Cases.example("taylor-green-1600", "grid.cells=[8, 8, 8]", "time.end=0.5"));
    double lost = energies.getFirst() - energies.getLast();
    assertThat(lost / (0.125 - ViscousProblems.spectralEnergy(0.5))).isCloseTo(1, within(0.1));
  }

  @Test
  void anOctantOfTheTaylorGreenVortexIsTheWholeFlow() {
    Case octant = Cases.example("taylor-green-1600", "grid.cells=[6, 6, 6]", "time.max_steps=3");
    Case whole =
        Cases.set(
            octant,
            "grid.lower=['-pi', '-pi', '-pi']",
            "grid.cells=[12, 12, 12]",
            "boundary.all=periodic");
    double[] part = Cases.solve(octant).field("vz"), all = Cases.solve(whole).field("vz");
    assertThat(Math.abs(part[0])).isGreaterThan(1e-4);
    for (int n = 0; n < part.length; n++) {
      assertThat(part[n])
          .isCloseTo(all[((n / 36 + 6) * 12 + n / 6 % 6 + 6) * 12 + n % 6 + 6], within(1e-13));
    }
  }
}
