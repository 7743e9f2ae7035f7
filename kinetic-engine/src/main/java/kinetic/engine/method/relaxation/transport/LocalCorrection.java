package kinetic.engine.method.relaxation.transport;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.Runs;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;

/**
 * Adds the flux of the local waves at rough faces, and takes the linear one away. With the
 * stencil's weights beta, and the points p and 1 - p on the two sides of a face, that is:
 *
 * <pre>
 * sum_p (beta[p] + beta[1 - p]) / 2 (A[p] + A[1 - p]) + (beta[p] - beta[1 - p]) nu (u[p] - u[1 - p])
 * </pre>
 */
final class LocalCorrection implements FaceCorrection {
  private final int axis;
  private final ShockKernels kernels;
  private final LocalFlux local;
  private final IntConsumer counter;
  private final Runs runs;
  private final double[] central;
  private final double[] damping;
  private final double[] linear = new double[CAPACITY + Layout.LINE];

  LocalCorrection(
      Scheme scheme,
      FaceWeights stencil,
      int axis,
      ShockKernels kernels,
      LocalFlux local,
      IntConsumer counter) {
    this.axis = axis;
    this.kernels = kernels;
    this.local = local;
    this.counter = counter;
    runs = new Runs(CAPACITY, kernels.lanes());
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

  @Override
  public void correct(
      Pairs cells,
      int side,
      double lambda,
      int[] faces,
      int first,
      int end,
      boolean counted,
      AddedFlux added) {
    int count = end - first;
    runs.set(faces, first, end);
    for (int v = 0; v < local.cells.length; v++) {
      kernels.packCells(
          cells,
          v,
          side - LocalFlux.REACH,
          2 * LocalFlux.REACH,
          runs,
          local.cells[v],
          LocalFlux.AT,
          local.stride(count));
    }
    local.compute(axis, lambda, count);
    for (int v = 0; v < local.cells.length; v++) {
      kernels.packLinearFlux(cells, v, side, central, damping, lambda, runs, linear);
      double[] wanted = local.fluxes[v], flux = added.flux[v];
      for (int n = 0; n < count; n++) {
        flux[faces[first + n]] = wanted[n] - linear[n];
      }
    }
    System.arraycopy(faces, first, added.faces, added.count, count);
    added.count += count;
    counter.accept(counted ? count : 0);
  }
}
