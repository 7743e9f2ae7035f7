package kinetic.engine.method.shock;

import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.floor.EmptyCells;
import kinetic.engine.mesh.floor.FlooredPhysics;
import kinetic.engine.mesh.medium.Passengers;
import org.jspecify.annotations.Nullable;

/**
 * Keeps faces beside an equilibrium from taking what is not there. Both rules are forms of the
 * hydrostatic reconstruction of Audusse and others, and leave the equilibrium itself alone.
 */
final class Shores {
  /** A face is at a shore if the equilibrium is this much thinner on one side. */
  private static final double THINNER = 0.1;

  private final Passengers passengers;

  /** The variables that may not be negative, and those of them that fluxes divide by. */
  private final int[] bounded;

  private final int[] carriers;
  private final double[][] pair;

  Shores(Physics physics) {
    passengers = Passengers.of(physics);
    bounded =
        IntStream.range(0, passengers.hasTwins() ? passengers.evolved() : 0)
            .filter(v -> physics.positiveQuantities().contains(physics.conservedVariables().get(v)))
            .toArray();
    carriers =
        FlooredPhysics.emptyCellsOf(physics)
            .filter(_ -> passengers.hasTwins())
            .map(EmptyCells::carriers)
            .orElse(new int[0]);
    pair = new double[passengers.rows()][2];
  }

  boolean arePossible() {
    return carriers.length > 0;
  }

  /**
   * Bounds the dissipation of the twins, which is about to be taken from the fluxes. Else more
   * could leave a side than its wave brings to the face, as when a lake has drained.
   */
  void bound(
      double[][] states,
      double[][] fluxes,
      double[][] speeds,
      int left,
      int right,
      int count,
      double[][] out,
      int at) {
    for (int v : bounded) {
      double[] u = states[v], twin = states[passengers.twinOf(v)], flux = fluxes[v];
      for (int n = 0; n < count; n++) {
        int l = left + n, r = right + n;
        double jump = twin[r] - twin[l];
        double held =
            jump > 0
                ? u[r] - flux[r] / Math.max(speeds[1][l], speeds[1][r])
                : u[l] - flux[l] / Math.min(speeds[0][l], speeds[0][r]);
        if (jump != 0 && held < Math.abs(jump)) {
          out[passengers.twinOf(v)][at + n] *= Math.max(0, held) / Math.abs(jump);
        }
      }
    }
  }

  /**
   * The two states of a face at a shore, or null at any other. The deep side keeps only what stands
   * above the bank, so that its equilibrium's pressure does not act on a film there.
   */
  double @Nullable [][] across(double[][] states, int left, int right) {
    for (int carrier : carriers) {
      double[] depth = states[passengers.twinOf(carrier)];
      if (Math.min(depth[left], depth[right]) < THINNER * Math.max(depth[left], depth[right])) {
        for (int v = 0; v < pair.length; v++) {
          pair[v][0] = states[v][left];
          pair[v][1] = states[v][right];
        }
        lift(carrier, depth[left] > depth[right] ? 0 : 1);
        return pair;
      }
    }
    return null;
  }

  private void lift(int carrier, int deep) {
    double[] own = pair[carrier], twin = pair[passengers.twinOf(carrier)];
    double above = Math.max(0, twin[1 - deep] + (own[deep] - twin[deep]));
    double share = above > 0 ? above / own[deep] : 0;
    for (int v = 0; v < passengers.evolved(); v++) {
      double[] steady = pair[passengers.twinOf(v)];
      pair[v][deep] =
          v == carrier ? above : steady[1 - deep] + share * (pair[v][deep] - steady[deep]);
      steady[deep] = steady[1 - deep];
    }
  }
}
