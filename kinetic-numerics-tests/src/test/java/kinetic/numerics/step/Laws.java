package kinetic.numerics.step;

import java.util.Arrays;
import java.util.List;
import kinetic.api.Physics;
import kinetic.api.Plugin;

/** Physics with quantities that may be zero, each as the plugin {@code java}. */
final class Laws {
  /** Shallow water with g = 1. */
  static final Plugin WATER =
      Lines.physics(
          () ->
              Physics.builder("h", "q")
                  .vector("discharge", "q")
                  .nonNegative("h")
                  .flux(
                      (axis, u, flux) -> {
                        flux[0] = u[1];
                        flux[1] = u[1] * u[1] / u[0] + u[0] * u[0] / 2;
                      })
                  .signedSpeeds(
                      (axis, u) -> u[1] / u[0] - Math.sqrt(u[0]),
                      (axis, u) -> u[1] / u[0] + Math.sqrt(u[0]))
                  .build());

  /** A gas of gamma 1.4, of which the share Y is a fuel with the heat 25. */
  static final Plugin FUEL =
      Lines.physics(
          () ->
              Physics.builder("rho", "m", "E", "fuel")
                  .vector("momentum", "m")
                  .variables(List.of("rho", "v", "p", "Y"), Laws::toConserved, Laws::toVariables)
                  .positive("rho")
                  .positive("p", Laws::pressure)
                  .nonNegative("fuel")
                  .nonNegative("ash", u -> u[0] - u[3])
                  .flux(
                      (axis, u, flux) -> {
                        Arrays.setAll(flux, n -> u[n] * (u[1] / u[0]));
                        flux[1] += pressure(u);
                        flux[2] += pressure(u) * u[1] / u[0];
                      })
                  .speed((axis, u) -> Math.abs(u[1] / u[0]) + Math.sqrt(1.4 * pressure(u) / u[0]))
                  .build());

  private Laws() {}

  private static double pressure(double[] u) {
    return 0.4 * (u[2] - u[1] * u[1] / u[0] / 2 - 25 * u[3]);
  }

  private static void toConserved(double[] w, double[] u) {
    u[0] = w[0];
    u[1] = w[0] * w[1];
    u[3] = w[0] * w[3];
    u[2] = 2.5 * w[2] + u[1] * w[1] / 2 + 25 * u[3];
  }

  private static void toVariables(double[] u, double[] w) {
    w[0] = u[0];
    w[1] = u[1] / u[0];
    w[2] = pressure(u);
    w[3] = u[3] / u[0];
  }
}
