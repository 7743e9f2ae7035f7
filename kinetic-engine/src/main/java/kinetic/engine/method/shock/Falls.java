package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;

/**
 * Screens whole rows for the few cells that {@link Dips} has to judge: those in which a positive
 * quantity has lost a tenth, is NaN, or has fallen to a dip's depth below both neighbours along an
 * axis. No other cell can dip or stop being positive.
 */
public final class Falls {
  private final Physics physics;
  private final ShockKernels kernels;
  private final ScratchRows oldRows;
  private final ScratchRows newRows;
  private final ScratchRows levelRows;
  private final ScratchRows besideRows = new ScratchRows(2);

  /** By quantity: the next cell of the screened range that has fallen. */
  private final int[] fallen;

  private int from;
  private int to;

  @Inject
  public Falls(Physics physics, ShockKernels kernels) {
    this.physics = physics;
    this.kernels = kernels;
    fallen = new int[physics.positiveQuantities().size()];
    oldRows = new ScratchRows(fallen.length);
    newRows = new ScratchRows(fallen.length);
    levelRows = new ScratchRows(fallen.length);
  }

  /** Looks at a range of cells before and after a step, with neighbours {@code stride} away. */
  public void screen(double[][] before, double[][] after, int stride, int from, int to) {
    this.from = from;
    this.to = to;
    for (int quantity = 0; quantity < fallen.length; quantity++) {
      double[] old = oldRows.get(to + stride)[quantity], level = levelRows.get(to)[quantity];
      physics.positiveQuantity(quantity, before, old, from - stride, to + stride);
      physics.positiveQuantity(quantity, after, newRows.get(to)[quantity], from, to);
      kernels.raiseLevels(old, Dips.DRAINED, old, Dips.DEPTH, old, old, stride, level, from, to);
      fallen[quantity] = -1;
    }
  }

  /** Adds the old neighbours along another axis, which lie in rows of their own. */
  public void screenAcross(double[][] below, double[][] above) {
    double[][] beside = besideRows.get(to);
    for (int quantity = 0; quantity < fallen.length; quantity++) {
      double[] old = oldRows.get(to)[quantity], level = levelRows.get(to)[quantity];
      physics.positiveQuantity(quantity, below, beside[0], from, to);
      physics.positiveQuantity(quantity, above, beside[1], from, to);
      kernels.raiseLevels(level, 1, old, Dips.DEPTH, beside[0], beside[1], 0, level, from, to);
    }
  }

  /** The next fallen cell from {@code i} on, or else the end of the range. */
  public int next(int i) {
    int first = to;
    for (int quantity = 0; quantity < fallen.length; quantity++) {
      if (fallen[quantity] < i) {
        fallen[quantity] =
            kernels.firstNotAbove(newRows.get(to)[quantity], levelRows.get(to)[quantity], i, to);
      }
      first = Math.min(first, fallen[quantity]);
    }
    return first;
  }
}
