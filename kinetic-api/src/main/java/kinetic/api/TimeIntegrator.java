package kinetic.api;

import java.util.Optional;

/**
 * The stages of a time step, as two square matrices of weights. Stage 0 is the old state, so row 0
 * is zero, and the last stage is the new state. With T the transport and M the Maxwellian:
 *
 * <pre>
 * F[s] = F[0] - dt * sum_j transport[s][j] * T(F[j])
 *             + dt / epsilon * sum_j relaxation[s][j] * (M(F[j]) - F[j])
 * </pre>
 *
 * <p>Transport is explicit: a stage uses only earlier ones. Relaxation is implicit: a stage may use
 * itself, and later stages that do not depend on its transport. Stage s is taken at the time {@code
 * t + dt * sum_j transport[s][j]}. For a Runge-Kutta method, the rows are those of its Butcher
 * tableau, followed by its final weights.
 */
public interface TimeIntegrator {
  /** The order of accuracy. */
  int order();

  /** The weights of transport, a strictly lower triangular matrix. */
  double[][] transportWeights();

  /** The weights of relaxation. A method without them runs at epsilon = 0 only. */
  default Optional<double[][]> relaxationWeights() {
    return Optional.empty();
  }
}
