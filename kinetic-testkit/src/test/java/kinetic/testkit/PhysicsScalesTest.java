package kinetic.testkit;

import static kinetic.testkit.Verdicts.assertCaught;
import static kinetic.testkit.Verdicts.assertOnlyDiffusionIsSkipped;
import static kinetic.testkit.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.engine.Case;
import kinetic.engine.PhysicsAudit;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts do not depend on the units, nor on how much cancels in a formula. */
class PhysicsScalesTest {
  /** A stiffened gas in 2D, whose sound speed and recovered pressure may be off by a factor. */
  record Liquid(double gamma, double stiffness, double soundFactor, double pressureFactor) {
    double pressure(double[] u) {
      return (gamma - 1) * (u[3] - u[1] * u[1] / u[0] / 2 - u[2] * u[2] / u[0] / 2)
          - gamma * stiffness;
    }

    double sound(double[] u) {
      return soundFactor * Math.sqrt(gamma * (pressure(u) + stiffness) / u[0]);
    }

    void toConserved(double[] w, double[] u) {
      u[0] = w[0];
      u[1] = w[0] * w[1];
      u[2] = w[0] * w[2];
      u[3] = (w[3] + gamma * stiffness) / (gamma - 1) + w[0] * (w[1] * w[1] + w[2] * w[2]) / 2;
    }

    void toVariables(double[] u, double[] w) {
      w[0] = u[0];
      w[1] = u[1] / u[0];
      w[2] = u[2] / u[0];
      w[3] = pressureFactor * pressure(u);
    }

    void flux(int axis, double[] u, double[] flux) {
      double velocity = u[1 + axis] / u[0];
      for (int n = 0; n < u.length; n++) {
        flux[n] = u[n] * velocity;
      }
      flux[1 + axis] += pressure(u);
      flux[3] += pressure(u) * velocity;
    }

    PhysicsPlugin plugin() {
      return Hosts.named(
          "liquid",
          grid -> {
            if (grid.dimensions() > 2) {
              throw new IllegalArgumentException("use one or two dimensions");
            }
            return Physics.builder("rho", "mx", "my", "energy")
                .vector("momentum", "mx", "my")
                .variables(List.of("rho", "vx", "vy", "p"), this::toConserved, this::toVariables)
                .positive("rho")
                .positive("stiffened", u -> pressure(u) + stiffness)
                .flux(this::flux)
                .signedSpeeds(
                    (axis, u) -> u[1 + axis] / u[0] - sound(u),
                    (axis, u) -> u[1 + axis] / u[0] + sound(u))
                .treatingAxesAlike()
                .build();
          });
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 6e8, 3e10})
  void aSoundLiquidPassesAndABrokenOneDoesNot(double stiffness) {
    assertOnlyDiffusionIsSkipped(Contracts.of(new Liquid(4.4, stiffness, 1, 1).plugin()));
    assertCaught(new Liquid(4.4, stiffness, 0.999, 1).plugin(), "speed bound", "eigenvalue");
    assertThat(faults(new Liquid(4.4, stiffness, 1, 1.001).plugin()))
        .containsOnlyKeys("conversions");
  }

  private static List<Check> onTube(Liquid liquid, double density, double pressure, double ratio) {
    Case tube =
        Case.parse(
                """
                physics.name = "testkit-liquid"
                grid = { lower = [0, 0], upper = [1, 1], cells = [8, 8] }
                boundary.all = "outflow"
                scheme.stabilisers = []
                time.end = 1
                """)
            .with(
                "initial",
                Map.of(
                    "rho", "if(x < 0.5, 1, %s) * %s".formatted(ratio, density),
                    "p", "if(x < 0.5, 1, %s / 10) * %s".formatted(ratio, pressure)));
    try (Simulation simulation =
        Simulation.of(tube, Plugins.installed().with(liquid.plugin()), 1)) {
      return Contracts.ofAudit(PhysicsAudit.of(simulation));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "4.4, 6e8, 1000, 1e9, 1",
    "4.4, 6e8, 1000, 1e5, 1",
    "1.4, 0, 1e-24, 1e-12, 0.125",
    "1.4, 0, 1e14, 1e33, 0.125",
    "1.01, 0, 1, 1, 1e-10"
  })
  void theStatesOfACaseServeInAnyUnits(
      double gamma, double stiffness, double density, double pressure, double ratio) {
    assertOnlyDiffusionIsSkipped(
        onTube(new Liquid(gamma, stiffness, 1, 1), density, pressure, ratio));
    assertThat(faults(onTube(new Liquid(gamma, stiffness, 0.999, 1), density, pressure, ratio)))
        .containsKeys("speed bound", "signed speeds");
    assertThat(faults(onTube(new Liquid(gamma, stiffness, 1, 1.001), density, pressure, ratio)))
        .containsKey("conversions");
  }
}
