package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.Turns;
import kinetic.engine.method.shock.Dips;
import kinetic.engine.method.shock.Falls;
import kinetic.engine.method.shock.TwoWaveFlux;

/**
 * Takes the differences of a patch's fluxes from its cells, {@code u = u - k (F[i + 1/2] - F[i -
 * 1/2])}. At the faces of a cell that dips or is not admissible, it uses the two-wave flux of the
 * cells' own states, and repeats that while new cells turn bad.
 */
final class Update {
  private static final int ROUNDS = OneStepScheme.REPAIR_ROUNDS;
  private static final int BATCH = 1024;

  /** How many cells on either side the rule against dips reads. */
  private static final int REACH = 2;

  private final ShockKernels kernels;
  private final Falls falls;
  private final Turns turns;
  private final Dips dips;
  private final TwoWaveFlux twoWaves;
  private final double[] change;
  private final double[][] cells;
  private final boolean[] isFlagged = new boolean[Patch.CAPACITY];
  private final int[] flagged = new int[Patch.CAPACITY];
  private int flaggedCount;

  @Inject
  Update(Physics physics, ShockKernels kernels, Falls falls, TwoWaveFlux twoWaves, Turns turns) {
    this.turns = turns;
    this.kernels = kernels;
    this.falls = falls;
    dips = new Dips(physics, twoWaves, REACH);
    this.twoWaves = twoWaves;
    change = new double[physics.variables().size()];
    cells = new double[change.length][3];
  }

  /** Updates a range of cells, and flags the bad ones for {@link #repair}. */
  void apply(Patch patch, double k, int from, int to) {
    for (int start = from; start < to; start += BATCH) {
      int stop = Math.min(start + BATCH, to);
      boolean finite = difference(patch, k, start, stop);
      falls.screen(patch.before, patch.after, patch.stride, start, stop);
      boolean screened = finite && !keepsRange(patch);
      for (int i = screened ? falls.next(start) : start;
          i < stop;
          i = screened ? falls.next(i + 1) : i + 1) {
        flagIfBad(patch, k, i);
      }
    }
  }

  /**
   * Repairs around the flagged cells, and returns whether all cells of the patch are admissible.
   *
   * @param ghostly whether they are ghost cells, of which one that stays bad gets its old state
   */
  boolean repair(Patch patch, double k, boolean ghostly) {
    int stride = patch.stride, done = 0;
    for (int round = 1; round <= ROUNDS && done < flaggedCount; round++) {
      int count = flaggedCount, margin = (ROUNDS - round) * stride;
      for (int n = done; n < count; n++) {
        useFirstOrder(patch, flagged[n]);
      }
      for (int n = done; n < count; n++) {
        for (int i = flagged[n] - stride; i <= flagged[n] + stride; i += stride) {
          difference(patch, k, i, i + 1);
          // With each round, one more layer of cells depends on flags beyond the ghost cells.
          if (round < ROUNDS
              && !isFlagged[i]
              && i >= Patch.ORIGIN - margin
              && i < patch.end + margin) {

            flagIfBad(patch, k, i);
          }
        }
      }
      done = count;
    }
    return concludeRepair(patch, ghostly);
  }

  private boolean concludeRepair(Patch patch, boolean ghostly) {
    boolean cured = true;
    for (int n = 0; n < flaggedCount; n++) {
      isFlagged[flagged[n]] = false;
      for (int i = flagged[n] - patch.stride; i <= flagged[n] + patch.stride; i += patch.stride) {
        if (i >= Patch.ORIGIN && i < patch.end) {

          boolean admissible = dips.beginWith(patch.after, i);
          cured &= admissible;
          if (ghostly && !admissible) {
            patch.keep(i);
          }
        }
      }
    }
    flaggedCount = 0;
    return cured;
  }

  private boolean difference(Patch patch, double k, int from, int to) {
    boolean finite = true;
    for (int v = 0; v < change.length; v++) {
      finite &=
          kernels.update(
              patch.before[v], patch.fluxes[v], patch.stride, k, patch.after[v], from, to);
    }
    if (patch.radial != null) {
      patch.radial.update(patch, k, from, to);
    }
    patch.solid.keep(patch.before, patch.after, from, to);
    return finite;
  }

  private void flagIfBad(Patch patch, double k, int i) {
    if (!dips.beginWith(patch.after, i) || dips(patch, k, i) || overshoots(patch, i)) {
      isFlagged[i] = true;
      flagged[flaggedCount++] = i;
    }
  }

  /** One variable whose flux is not convex has to stay within its range. */
  private boolean keepsRange(Patch patch) {
    return change.length == 1 && turns.lieAlong(patch.axis);
  }

  private boolean overshoots(Patch patch, int i) {
    double value = patch.after[0][i];
    return keepsRange(patch) && turns.sideOf(value) * (value - patch.before[0][i]) > 0;
  }

  private boolean dips(Patch patch, double k, int i) {
    if (!patch.solid.isClear(i, REACH, REACH)) {
      return false;
    }
    for (int offset = -REACH; offset <= REACH; offset++) {
      dips.set(offset, patch.before, i + offset * patch.stride);
    }
    if (!dips.doubts(patch.axis)) {
      return false;
    }
    Arrays.fill(change, 0);
    dips.addFirstOrder(patch.axis, k, change);
    return dips.confirms(change);
  }

  private void useFirstOrder(Patch patch, int i) {
    if (patch.radial != null) {
      patch.radial.useFirstOrder(patch, i);
    }
    for (int v = 0; v < cells.length; v++) {
      for (int n = 0; n < 3; n++) {
        cells[v][n] = patch.before[v][i + (n - 1) * patch.stride];
      }
    }
    patch.solid.mirrorInto(cells, i);
    twoWaves.between(patch.axis, cells, 0, 1, 1, patch.fluxes, i);
    twoWaves.between(patch.axis, cells, 1, 2, 1, patch.fluxes, i + patch.stride);
  }
}
