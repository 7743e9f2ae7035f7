package kinetic.engine.method.relaxation.builtin;

import kinetic.api.AbstractPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;

/**
 * Shu and Osher's method of order 3, whose three stages are means of first-order steps.
 *
 * <pre>
 * 1   | 1
 * 1/2 | 1/4  1/4
 *     | 1/6  1/6  2/3
 * </pre>
 */
public final class StrongStabilityRungeKutta extends AbstractPlugin
    implements TimeIntegratorPlugin {
  public StrongStabilityRungeKutta() {
    super(
        "ssprk3", "The strong-stability-preserving Runge-Kutta method of order 3, for epsilon = 0");
  }

  @Override
  public TimeIntegrator create(Options options, Setup setup) {
    return new ExplicitRungeKutta(
        3, new double[] {1}, new double[] {0.25, 0.25}, new double[] {1.0 / 6, 1.0 / 6, 2.0 / 3});
  }
}
