package kinetic.engine.method.relaxation.transport;

import java.util.function.IntConsumer;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.Runs;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;

/** Adds the flux of the local waves at rough faces, and takes the linear one away. */
final class LocalCorrection implements FaceCorrection {
  private final int axis;
  private final ShockKernels kernels;
  private final LocalFlux local;
  private final IntConsumer counter;
  private final Runs runs;
  private final LinearFaces linearFaces;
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
    linearFaces = new LinearFaces(scheme, stencil, axis, kernels);
    runs = linearFaces.newRuns();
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
      linearFaces.pack(cells, v, side, lambda, runs, linear);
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
