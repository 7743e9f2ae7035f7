package kinetic.numerics.validation;

import static kinetic.numerics.viscous.ViscousProblems.METHODS;
import static kinetic.numerics.viscous.ViscousProblems.error;
import static kinetic.numerics.viscous.ViscousProblems.example;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import kinetic.engine.Case;
import kinetic.numerics.viscous.ViscousProblems;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;

/** The viscous problems at full size. */
class ViscousValidation {
  private static final double PEAK_DECAY = 0.012858;

  private static void assertOrder(
      String title, String method, int cells, double coarse, double fine) {
    double order = Cases.order(coarse, fine);
    System.out.printf(
        "%s, %s: %.2e on %d cells, %.2e on %d, order %.2f%n",
        title, method, coarse, cells, fine, 2 * cells, order);
    assertThat(order).isGreaterThanOrEqualTo(method.equals("one-step") ? 1.9 : 3.8);
  }

  @Test
  void orderOnBeckersShock() {
    for (String method : METHODS) {
      Case shock = example("becker", method, "time.end=0.25");
      assertOrder("Becker", method, 200, error(shock, "rho", 1, 200), error(shock, "rho", 1, 400));
    }
  }

  @Test
  void orderOnShearWaves() {
    for (String method : METHODS) {
      for (int[] periods : new int[][] {{0, 1}, {1, 1}, {1, 2}}) {
        Case wave =
            example("shear-wave", method).with("define.a", periods[0]).with("define.b", periods[1]);
        String title = "Shear wave (%d, %d)".formatted(periods[0], periods[1]);
        assertOrder(title, method, 64, error(wave, "vx", 2, 64), error(wave, "vx", 2, 128));
      }
    }
  }

  @Test
  void couetteFlowAlongEachAxis() {
    for (String method : METHODS) {
      for (int across = 0; across < 3; across++) {
        for (boolean adiabatic : new boolean[] {true, false}) {
          Case flow =
              ViscousProblems.couette(
                  method, Math.max(2, across + 1), across, across == 0 ? 1 : 0, adiabatic);
          double error =
              ViscousProblems.couetteError(
                  Cases.solve(flow.with("time.end", adiabatic ? 40 : 10)), adiabatic);
          System.out.printf(
              "Couette across axis %d, adiabatic %s, %s: T within %.2e%n",
              across, adiabatic, method, error);
          assertThat(error).isLessThan(2e-3);
        }
      }
    }
  }

  private static void assertCavity(String method, int cells) {
    double error = ViscousProblems.cavityError(method, cells, 15);
    System.out.printf("Cavity on %d cells, %s: u within %.4f of Ghia's%n", cells, method, error);
    assertThat(error).isLessThan(0.02);
  }

  @Test
  void cavityOfTheExample() {
    METHODS.forEach(method -> assertCavity(method, 64));
  }

  @Test
  void finerCavity() {
    METHODS.reversed().forEach(method -> assertCavity(method, 128));
  }

  @Test
  void viscousTube() {
    double inOneStep =
        ViscousProblems.vortexHeight(Cases.solve(example("viscous-tube", "one-step")));
    double height = ViscousProblems.vortexHeight(Cases.solve(Cases.example("viscous-tube")));
    System.out.printf(
        "Viscous tube: the vortex is %.4f high, and %.4f with one-step%n", height, inOneStep);
    assertThat(height).isBetween(0.160, 0.170);
  }

  @Test
  void taylorGreenVortex() throws IOException {
    double every = 0.125;
    List<Double> energies =
        ViscousProblems.energies(Cases.example("taylor-green-1600").with("output.every", every));
    double peak = 0, peakTime = 0;
    for (int n = 1; n + 1 < energies.size(); n++) {
      double decay = (energies.get(n - 1) - energies.get(n + 1)) / (2 * every);
      peakTime = decay > peak ? n * every : peakTime;
      peak = Math.max(peak, decay);
    }
    double atFive = energies.get((int) (5 / every)),
        off = atFive / ViscousProblems.spectralEnergy(5) - 1;
    System.out.printf(
        "Taylor-Green: E(5) = %.6f, off by %.2f%%; E(10) = %.6f%n",
        atFive, 100 * off, energies.getLast());
    System.out.printf(
        "Taylor-Green: -dE/dt peaks at %.6f at t = %.2f, off by %.1f%%%n",
        peak, peakTime, 100 * (peak / PEAK_DECAY - 1));
    assertThat(Math.abs(off)).isLessThan(0.01);
    assertThat(Math.abs(peak / PEAK_DECAY - 1)).isLessThan(0.1);
  }
}
