package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.Admissibility;

/**
 * Advances the ghost cells near the place where an obstacle crosses a side, by plain differences
 * within the fluid. They have no belt, and the boundary sets them anew before these could grow.
 */
final class GhostsAtSolid {
  private final Physics physics;
  private final Admissibility admissibility;
  private final double[][] pair;
  private final double[][] fluxes;

  @Inject
  GhostsAtSolid(Physics physics, Admissibility admissibility) {
    this.physics = physics;
    this.admissibility = admissibility;
    pair = new double[physics.variables().size()][2];
    fluxes = new double[pair.length][2];
  }

  /** Takes a patch of ghost cells, in which the pass has left those cells as they were. */
  void advance(Patch patch, double k) {
    PatchSolid solid = patch.solid;
    for (int i = solid.nextKept(Patch.ORIGIN, patch.end);
        i < patch.end;
        i = solid.nextKept(i + 1, patch.end)) {
      int below = solid.isSolid(i - patch.stride) ? i : i - patch.stride;
      int above = solid.isSolid(i + patch.stride) ? i : i + patch.stride;
      if (!solid.isSolid(i) && below < above) {
        advance(patch, k * patch.stride / (above - below), below, i, above);
      }
    }
  }

  private void advance(Patch patch, double weight, int below, int i, int above) {
    for (int v = 0; v < pair.length; v++) {
      pair[v][0] = patch.before[v][below];
      pair[v][1] = patch.before[v][above];
    }
    physics.flux(patch.axis, pair, fluxes, 0, 2);
    for (int v = 0; v < pair.length; v++) {
      patch.after[v][i] = patch.before[v][i] - weight * (fluxes[v][1] - fluxes[v][0]);
    }
    if (!admissibility.admits(patch.after, i, i + 1)) {
      patch.keep(i);
    }
  }
}
