package kinetic.engine.method.relaxation.transport;

import java.util.stream.IntStream;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.Runs;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;

/**
 * The flux of {@link LinearTransport} at scattered faces. With the stencil's weights beta, and the
 * points p and 1 - p on the two sides of a face, it is:
 *
 * <pre>
 * sum_p (beta[p] + beta[1 - p]) / 2 (A[p] + A[1 - p]) + (beta[p] - beta[1 - p]) nu (u[p] - u[1 - p])
 * </pre>
 */
final class LinearFaces {
  private final ShockKernels kernels;
  private final double[] central;
  private final double[] damping;

  LinearFaces(Scheme scheme, FaceWeights stencil, int axis, ShockKernels kernels) {
    this.kernels = kernels;
    double dissipation = scheme.waves().dissipation(axis);
    central =
        IntStream.rangeClosed(1, stencil.reach())
            .mapToDouble(p -> (stencil.weight(p) + stencil.weight(1 - p)) / 2)
            .toArray();
    damping =
        IntStream.rangeClosed(1, stencil.reach())
            .mapToDouble(p -> (stencil.weight(p) - stencil.weight(1 - p)) * dissipation)
            .toArray();
  }

  Runs newRuns() {
    return new Runs(FaceCorrection.CAPACITY, kernels.lanes());
  }

  /** Packs the flux of a variable at the lower (side 0) or upper faces of some cells. */
  void pack(Pairs cells, int variable, int side, double lambda, Runs runs, double[] out) {
    kernels.packLinearFlux(cells, variable, side, central, damping, lambda, runs, out);
  }
}
