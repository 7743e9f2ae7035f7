package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.function.Supplier;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.State;

/**
 * Says how large a second difference has to be for the limiters to act: a share of the variable's
 * spread over the grid at the start of the step, or of its own size where it is a positive one and
 * that is less. So a weak wave on a large background counts, as does a jump in a near vacuum.
 */
final class Roughness {
  /** A variable whose spread is below this share of its size is constant, but for rounding. */
  private static final double LEAST_SPREAD = 1e-9;

  private final Kernels kernels;
  private final double share;
  private final Supplier<State> start;
  private final VectorVariable[] vectors;
  private final boolean[] positive;
  private final double[] bounds;

  Roughness(Kernels kernels, Physics physics, double share, Supplier<State> start) {
    this.kernels = kernels;
    this.share = share;
    this.start = start;
    vectors = physics.vectors().toArray(VectorVariable[]::new);
    bounds = new double[physics.variables().size()];
    positive = new boolean[bounds.length];
    for (int v = 0; v < positive.length; v++) {
      positive[v] = physics.positiveQuantities().contains(physics.variables().get(v));
    }
  }

  /**
   * Takes the spreads of the step in progress. That of a vector includes its mirror images, so that
   * half a flow beside a wall is limited like the whole.
   */
  void update() {
    Ranges ranges = start.get().ranges();
    for (int v = 0; v < bounds.length; v++) {
      bounds[v] = share * Math.max(ranges.spread(v), LEAST_SPREAD * ranges.size(v));
    }
    for (VectorVariable vector : vectors) {
      int end = vector.first() + vector.components();
      double widest = 0;
      for (int v = vector.first(); v < end; v++) {
        widest = Math.max(widest, 2 * share * ranges.size(v));
      }
      Arrays.fill(bounds, vector.first(), end, widest);
    }
  }

  /** Sets bit {@code i - from} for each point that is rough in any variable. */
  void mark(Window around, long[] marks, int from, int to) {
    for (int v = 0; v < bounds.length; v++) {
      double ofSize = positive[v] ? share : Double.POSITIVE_INFINITY;
      kernels.markRough(marks, around, v, bounds[v], ofSize, from, to);
    }
  }
}
