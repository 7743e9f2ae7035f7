package kinetic.engine.method.relaxation.builtin;

import static kinetic.engine.method.relaxation.builtin.DeferredCorrection.CORRECTIONS;
import static kinetic.engine.method.relaxation.builtin.DeferredCorrection.ORDER;

import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.TimeIntegrator;
import kinetic.api.TimeIntegratorPlugin;

/**
 * Deferred correction that gains a sub-step with each correction, up to M = ceil(order / 2).
 * Correction k is only of order k, which k sub-steps can carry. It integrates the polynomial
 * through the transports of the correction before, and relaxes on its own nodes.
 *
 * <p>The transport is that of bDeCdu in Micalizzi and Torlo, doi:10.1007/s42967-023-00294-6. A step
 * evaluates it M (M - 1) / 2 times fewer than {@link DeferredCorrection} does.
 */
public final class EfficientDeferredCorrection extends AbstractPlugin
    implements TimeIntegratorPlugin {
  public EfficientDeferredCorrection() {
    super(
        "efficient-dec",
        "Deferred correction with fewer nodes in its first corrections, for any epsilon",
        ORDER,
        CORRECTIONS);
  }

  @Override
  public TimeIntegrator create(Options options, Setup setup) {
    return of(options.get(ORDER), options.get(CORRECTIONS));
  }

  public static TimeIntegrator of(int order, int corrections) {
    // A single sub-step leaves nothing to save.
    return order <= 2 ? DeferredCorrection.of(order, corrections) : new Stages(order, corrections);
  }

  private record Stages(int quadratureOrder, int corrections) implements TimeIntegrator {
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
      int stages = 1 + stage(corrections, subSteps(corrections));
      double[][] weights = new double[stages][stages];
      for (int correction = 1; correction <= corrections; correction++) {
        GaussLobatto rule = new GaussLobatto(subSteps(correction));
        for (int p = 1; p <= subSteps(correction); p++) {
          integrate(correction - lag, rule.node(p), weights[stage(correction, p)]);
        }
      }
      return weights;
    }

    /** Sets the weights that integrate the polynomial through a correction from 0 to a time. */
    private void integrate(int correction, double time, double[] row) {
      if (correction == 0) {
        row[0] = time;
        return;
      }
      GaussLobatto rule = new GaussLobatto(subSteps(correction));
      for (int q = 0; q <= subSteps(correction); q++) {
        row[stage(correction, q)] = rule.integralUpTo(time, q);
      }
    }

    private int subSteps(int correction) {
      return Math.min(correction, Math.ceilDiv(quadratureOrder, 2));
    }

    /** Node 0 of every correction is the old state. */
    private int stage(int correction, int node) {
      return node == 0 ? 0 : IntStream.range(1, correction).map(this::subSteps).sum() + node;
    }
  }
}
