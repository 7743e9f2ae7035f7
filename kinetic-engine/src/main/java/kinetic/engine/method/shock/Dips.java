package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;

/**
 * Finds the cells that a step leaves too low just ahead of a shock. A positive quantity q dips if:
 *
 * <ul>
 *   <li>within two cells along an axis, the old q varies by more than a factor of 2;
 *   <li>the waves do not diverge there: slowest + fastest is no smaller two cells below than above;
 *   <li>the new q is at most 0.98 times the least of the old q in the cell and its two neighbours,
 *       and of what a first-order step gives.
 * </ul>
 */
public final class Dips {
  /** How many cells on either side the rule reads. */
  public static final int REACH = 2;

  private static final double JUMP = 2;
  private static final double DEPTH = 0.98;
  private static final int CELLS = 2 * REACH + 1;

  private final Physics physics;
  private final ShockKernels kernels;
  private final TwoWaveFlux twoWaves;
  private final ScratchRows oldRows;
  private final ScratchRows newRows;
  private final double[][] around;
  private final double[][] faces;
  private final double[][] firstOrder;
  private final double[] values = new double[CELLS];
  private final double[] fastest = new double[CELLS];
  private final double[] reached;
  private final boolean[] doubted;

  /** By quantity: the next cell of the screened range that has fallen. */
  private final int[] fallen;

  private int end;

  @Inject
  public Dips(Physics physics, ShockKernels kernels, TwoWaveFlux twoWaves) {
    this.physics = physics;
    this.kernels = kernels;
    this.twoWaves = twoWaves;
    int quantities = physics.positiveQuantities().size(), variables = physics.variables().size();
    oldRows = new ScratchRows(quantities);
    newRows = new ScratchRows(quantities);
    around = new double[variables][CELLS];
    faces = new double[variables][2];
    firstOrder = new double[variables][1];
    reached = new double[quantities];
    doubted = new boolean[quantities];
    fallen = new int[quantities];
  }

  /** Looks at a range of cells before and after a step, for {@link #nextFallen}. */
  public void screen(double[][] before, double[][] after, int from, int to) {
    end = to;
    for (int quantity = 0; quantity < fallen.length; quantity++) {
      physics.positiveQuantity(quantity, before, oldRows.get(to)[quantity], from, to);
      physics.positiveQuantity(quantity, after, newRows.get(to)[quantity], from, to);
      fallen[quantity] = -1;
    }
  }

  /**
   * The next screened cell from {@code i} on in which a quantity has fallen by the depth of a dip,
   * or is NaN; or else the end of the range. No other cell can dip or stop being positive.
   */
  public int nextFallen(int i) {
    int first = end;
    for (int quantity = 0; quantity < fallen.length; quantity++) {
      if (fallen[quantity] < i) {
        fallen[quantity] =
            kernels.firstNotAbove(
                newRows.get(end)[quantity], DEPTH, oldRows.get(end)[quantity], i, end);
      }
      first = Math.min(first, fallen[quantity]);
    }
    return first;
  }

  /** Starts to judge a screened cell, and returns whether its quantities are still positive. */
  public boolean beginWith(int i) {
    boolean positive = true;
    for (int quantity = 0; quantity < reached.length; quantity++) {
      reached[quantity] = newRows.get(end)[quantity][i];
      doubted[quantity] = false;
      positive &= reached[quantity] > 0;
    }
    return positive;
  }

  /** Gives the old state of the cell that lies {@code offset} cells along an axis. */
  public void set(int offset, double[][] states, int i) {
    for (int v = 0; v < around.length; v++) {
      around[v][REACH + offset] = states[v][i];
    }
  }

  /** Whether all of the rule holds along the axis of those cells, but for the first-order step. */
  public boolean doubts(int axis) {
    boolean any = false;
    for (int quantity = 0; quantity < reached.length; quantity++) {
      physics.positiveQuantity(quantity, around, values, 0, CELLS);
      double near = Math.min(values[2], Math.min(values[1], values[3]));
      double least = Math.min(near, Math.min(values[0], values[4]));
      double most =
          Math.max(
              Math.max(values[2], Math.max(values[1], values[3])), Math.max(values[0], values[4]));
      if (reached[quantity] <= DEPTH * near && most > JUMP * least && converge(axis)) {
        doubted[quantity] = true;
        any = true;
      }
    }
    return any;
  }

  private boolean converge(int axis) {
    physics.signedSpeeds(axis, around, values, fastest, 0, CELLS);
    return values[0] + fastest[0] >= values[CELLS - 1] + fastest[CELLS - 1];
  }

  /**
   * Adds to {@code change} what a first-order step with {@code k = dt / h} takes along that axis.
   */
  public void addFirstOrder(int axis, double k, double[] change) {
    twoWaves.between(axis, around, REACH - 1, REACH, 2, faces, 0);
    for (int v = 0; v < change.length; v++) {
      change[v] += (faces[v][1] - faces[v][0]) * k;
    }
  }

  /** Whether a doubted quantity dips, given what the whole first-order step takes from the cell. */
  public boolean confirms(double[] change) {
    for (int v = 0; v < change.length; v++) {
      firstOrder[v][0] = around[v][REACH] - change[v];
    }
    for (int quantity = 0; quantity < reached.length; quantity++) {
      if (doubted[quantity]) {
        physics.positiveQuantity(quantity, firstOrder, values, 0, 1);
        if (reached[quantity] <= DEPTH * values[0]) {
          return true;
        }
      }
    }
    return false;
  }
}
