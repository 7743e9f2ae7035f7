package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.function.Supplier;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.State;

/**
 * Says how large a difference has to be for a point to be rough: a share of the variable's spread
 * over the grid at the start of the step, or of its own size where it is a positive one and that is
 * less. So a weak wave on a large background counts, as does a jump in a near vacuum.
 */
final class Roughness {
  private final double share;
  private final double leastSpread;
  private final Supplier<State> start;
  private final VectorVariable[] vectors;

  private final double[] bounds;

  /**
   * A variable whose spread is below the share {@code leastSpread} of its size is constant, but for
   * rounding.
   */
  Roughness(Physics physics, double share, double leastSpread, Supplier<State> start) {
    this.leastSpread = leastSpread;
    this.share = share;
    this.start = start;
    vectors = physics.vectors().toArray(VectorVariable[]::new);
    bounds = new double[physics.variables().size()];
  }

  /**
   * Takes the spreads of the step in progress. That of a vector includes its mirror images, so that
   * half a flow beside a wall is limited like the whole.
   */
  void update() {
    Ranges ranges = start.get().ranges();
    for (int v = 0; v < bounds.length; v++) {
      bounds[v] = share * Math.max(ranges.spread(v), leastSpread * ranges.size(v));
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

  double share() {
    return share;
  }

  double bound(int variable) {
    return bounds[variable];
  }
}
