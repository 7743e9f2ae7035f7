package kinetic.engine.method.relaxation.builtin;

import java.util.Optional;
import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;

/**
 * Deferred correction on M = ceil(order / 2) sub-steps that end on Gauss-Lobatto nodes. Each
 * correction integrates the transport of the one before and its own relaxation, with the same
 * weights: for order 4, (5/24, 1/3, -1/24) and (1/6, 2/3, 1/6). Order 1 has the weights (0, 1).
 *
 * <p>A step evaluates the transport 1 + M (corrections - 1) times.
 */
public final class DeferredCorrection extends AbstractPlugin implements TimeIntegratorPlugin {
  static final Option<Integer> ORDER =
      Option.integer("order", "Order of accuracy", 1, 32).orElse(4);
  static final Option<Integer> CORRECTIONS =
      Option.integer("corrections", "Number of corrections; fewer than the order lower it", 1, 64)
          .orElse(
              "the order, or 3 at order 2",
              (options, grid) -> options.get(ORDER) == 2 ? 3 : options.get(ORDER));

  public DeferredCorrection() {
    super("dec", "Deferred correction of any order, for any epsilon", ORDER, CORRECTIONS);
  }

  @Override
  public TimeIntegrator create(Options options, Setup setup) {
    return of(options.get(ORDER), options.get(CORRECTIONS));
  }

  public static TimeIntegrator of(int order, int corrections) {
    return new Stages(order, corrections, Math.ceilDiv(order, 2));
  }

  private record Stages(int quadratureOrder, int corrections, int subSteps)
      implements TimeIntegrator {
    @Override
    public int order() {
      return Math.min(quadratureOrder, corrections);
    }

    @Override
    public double[][] transportWeights() {
      return weights(1);
    }

    @Override
    public Optional<double[][]> relaxationWeights() {
      return Optional.of(weights(0));
    }

    /** The weights by which each correction uses the one {@code lag} corrections before it. */
    private double[][] weights(int lag) {
      GaussLobatto rule = new GaussLobatto(subSteps);
      double[][] weights = new double[1 + subSteps * corrections][1 + subSteps * corrections];
      for (int p = 1; p <= subSteps; p++) {
        for (int q = 0; q <= subSteps; q++) {
          double weight = quadratureOrder == 1 ? q : rule.integral(p, q);
          for (int correction = 1; correction <= corrections; correction++) {
            weights[stage(correction, p)][stage(correction - lag, q)] += weight;
          }
        }
      }
      return weights;
    }

    /** Node 0, and every node before the first correction, hold the old state. */
    private int stage(int correction, int node) {
      return correction == 0 || node == 0 ? 0 : (correction - 1) * subSteps + node;
    }
  }
}
