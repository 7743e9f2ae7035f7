package kinetic.engine.method.relaxation.builtin;

import kinetic.api.AbstractPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;

/**
 * The classical method of order 4, with four evaluations of the transport where DeC takes seven.
 *
 * <pre>
 * 1/2 | 1/2
 * 1/2 | 0    1/2
 * 1   | 0    0    1
 *     | 1/6  1/3  1/3  1/6
 * </pre>
 */
public final class ClassicalRungeKutta extends AbstractPlugin implements TimeIntegratorPlugin {
  public ClassicalRungeKutta() {
    super("rk4", "The classical Runge-Kutta method of order 4, for epsilon = 0");
  }

  @Override
  public TimeIntegrator create(Options options, Setup setup) {
    return new ExplicitRungeKutta(
        4,
        new double[] {0.5},
        new double[] {0, 0.5},
        new double[] {0, 0, 1},
        new double[] {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6});
  }
}
