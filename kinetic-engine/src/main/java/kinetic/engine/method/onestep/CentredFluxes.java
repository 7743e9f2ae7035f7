package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.method.shock.SoundEdges;
import kinetic.engine.method.shock.TwoWaveFlux;

/**
 * The fluxes through the faces of a patch, centred in time. With {@code k = dt / h}, each cell's
 * limited parabola of the variables w gives the edge states u- and u+, which move half a step:
 *
 * <pre>
 * slope  = (A(u+) - A(u-)) / 2
 * bend   = A(u) - A(conserved((w- + w+) / 2))
 * second = (A(u + k bend) - A(u - k bend)) / 2
 * u+-    = u+- - k (slope -+ 3 bend + 2 second)
 * </pre>
 *
 * The differences of fluxes stand in for a Jacobian. That of {@code second} is centred, since a
 * one-sided one would not be the same in a mirror. {@link FastFans} take another mean in {@code
 * bend}.
 */
final class CentredFluxes {
  /**
   * The cells that go through all stages together, so that their work rows stay in the nearest
   * cache.
   */
  private static final int BATCH = 192;

  private static final int AT = Layout.ALIGNED_INDEX;

  private final Physics physics;
  private final ShockKernels kernels;
  private final SoundEdges soundEdges;
  private final TwoWaveFlux twoWaves;
  private final FastFans fastFans;
  private final double[][] variables;

  /** Sections: the lower edges, the upper edges, and two more for each stage's own use. */
  private final double[][] states;

  private final double[][] values;

  /**
   * Sections: the states above the faces, those below, and those below the next batch's first
   * faces.
   */
  private final double[][] sides;

  @Inject
  CentredFluxes(
      Physics physics, ShockKernels kernels, SoundEdges soundEdges, TwoWaveFlux twoWaves) {
    this.physics = FlooredPhysics.forEdges(physics);
    this.kernels = kernels;
    this.soundEdges = soundEdges;
    this.twoWaves = twoWaves;
    fastFans = new FastFans(this.physics, kernels);
    int size = physics.variables().size();
    variables = new double[size][Patch.CAPACITY];
    states = new double[size][AT + 4 * BATCH];
    values = new double[size][AT + 4 * BATCH];
    sides = new double[size][AT + 2 * BATCH + Patch.WIDTH];
  }

  /**
   * Computes the fluxes on both sides of a range of cells.
   *
   * @return the speed of the fastest of the patch's own faces that is above {@code limit}, or else
   *     0
   */
  double compute(Patch patch, double k, double limit, int from, int to) {
    int stride = patch.stride, first = from - stride;
    int stop = first + Layout.LINE * Math.ceilDiv(to + stride - first, Layout.LINE);
    physics.toVariables(patch.before, variables, first - 2 * stride, first + 2 * stride);
    double fastest = 0;
    int batch =
        Layout.LINE * Math.ceilDiv(stop - first, Layout.LINE * Math.ceilDiv(stop - first, BATCH));
    for (int cell = first; cell < stop; cell += batch) {
      int count = Math.min(batch, stop - cell);
      // The faces below the first cells are not needed, and get any state.
      copy(
          cell == first ? patch.before : sides,
          cell == first ? first : AT + 2 * batch,
          sides,
          AT + count,
          stride);
      physics.toVariables(patch.before, variables, cell + 2 * stride, cell + count + 2 * stride);
      moveEdges(patch, k, cell, count);
      soundEdges.enforce(
          patch.axis, patch.before, cell, stride, sides, AT, AT + count + stride, count);
      if (patch.radial != null) {
        patch.radial.centre(patch, cell, count, sides, AT, AT + count + stride);
      }
      if (twoWaves.between(patch.axis, sides, AT + count, AT, count, patch.fluxes, cell) > limit) {
        fastest =
            Math.max(
                fastest,
                fastestAbove(
                    patch, limit, cell, Math.max(cell, from), Math.min(cell + count, to + stride)));
      }
    }
    return fastest;
  }

  private void moveEdges(Patch patch, double k, int cell, int count) {
    for (int v = 0; v < states.length; v++) {
      kernels.parabolas(variables[v], cell, patch.stride, values[v], AT, count);
    }
    physics.toConserved(values, states, AT, AT + 3 * count);
    fastFans.shiftMeans(patch, cell, values, states, AT, count);
    copy(patch.before, cell, states, AT + 3 * count, count);
    physics.flux(patch.axis, states, values, AT, AT + 4 * count);
    if (patch.radial != null) {
      patch.radial.moveEdges(patch, k, cell, count, values, AT + 3 * count, states, AT, AT + count);
    }
    for (int v = 0; v < states.length; v++) {
      kernels.probes(states[v], values[v], k, AT, count);
    }
    physics.flux(patch.axis, states, values, AT + 2 * count, AT + 4 * count);
    for (int v = 0; v < states.length; v++) {
      kernels.halfStep(states[v], values[v], k, sides[v], AT, AT + count + patch.stride, count);
    }
  }

  /** A face between equal cells does not count, since it may as well have been skipped. */
  private double fastestAbove(Patch patch, double limit, int cell, int from, int to) {
    double fastest = 0;
    for (int face = Math.max(from, Patch.ORIGIN);
        face < Math.min(to, patch.end + patch.stride);
        face++) {
      double speed = twoWaves.speedOf(face - cell);
      if (speed > limit
          && speed < Double.POSITIVE_INFINITY
          && patch.solid.isClear(face, 3, 2)
          && patch.varies(face - patch.stride, face - patch.stride + 1)) {
        fastest = Math.max(fastest, speed);
      }
    }
    return fastest;
  }

  private static void copy(double[][] source, int from, double[][] target, int to, int count) {
    for (int v = 0; v < source.length; v++) {
      System.arraycopy(source[v], from, target[v], to, count);
    }
  }
}
