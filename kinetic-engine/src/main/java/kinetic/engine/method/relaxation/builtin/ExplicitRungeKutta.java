package kinetic.engine.method.relaxation.builtin;

import java.util.Arrays;
import kinetic.api.TimeIntegrator;

/**
 * An explicit Runge-Kutta method. It has no weights of relaxation, so it runs at epsilon = 0 only.
 */
final class ExplicitRungeKutta implements TimeIntegrator {
  private final int order;
  private final double[][] rows;

  /** Takes the rows of the Butcher tableau below its first, and then the final weights. */
  ExplicitRungeKutta(int order, double[]... rows) {
    this.order = order;
    this.rows = rows.clone();
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public double[][] transportWeights() {
    double[][] weights = new double[rows.length + 1][];
    Arrays.setAll(
        weights,
        stage -> Arrays.copyOf(stage == 0 ? new double[0] : rows[stage - 1], weights.length));
    return weights;
  }
}
