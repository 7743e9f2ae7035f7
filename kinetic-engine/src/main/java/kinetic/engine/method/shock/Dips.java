package kinetic.engine.method.shock;

import java.util.Arrays;
import kinetic.api.Physics;

/**
 * Judges whether a step leaves a cell too low just ahead of a shock. A cell is at a shock if,
 * within reach along an axis, the old values of a positive quantity q vary by more than a factor of
 * 2, and the waves do not diverge: slowest + fastest is no smaller at the lower end than at the
 * upper. There it dips if one of these holds:
 *
 * <ul>
 *   <li>The new q is at most 0.98 times the least of the old q in the cell and its two neighbours,
 *       and of what a first-order step gives.
 *   <li>The new q is at most 0.98 times the neighbours', and below the cell's old q and the
 *       first-order step's. That stops a dip that deepens a little in each step. For this all
 *       quantities jump, and q is level on one side: it would smear a contact or a trough.
 *   <li>All quantities jump, the cell has lost a tenth of q, and its waves have left the range of
 *       the old cells' by 2% of it. Such a rest in a cell that a shock leaves would tear the gas
 *       apart in the next step.
 * </ul>
 */
public final class Dips {
  private static final double JUMP = 2;
  static final double DRAINED = 0.9;

  static final double DEPTH = 0.98;

  private final Physics physics;
  private final TwoWaveFlux twoWaves;
  private final int reach;
  private final int cells;

  /** The old states along an axis, and after them the cell's new one. */
  private final double[][] around;

  private final double[][] quantities;
  private final double[][] speeds;
  private final double[][] faces;
  private final double[][] firstOrder;
  private final double[] value = new double[1];

  /** By quantity: the share of the first-order step's value up to which it dips, or else 0. */
  private final double[] doubts;

  private boolean outruns;

  /**
   * @param reach how many cells on either side the rule reads
   */
  public Dips(Physics physics, TwoWaveFlux twoWaves, int reach) {
    this.physics = physics;
    this.twoWaves = twoWaves;
    this.reach = reach;
    cells = 2 * reach + 1;
    int variables = physics.variables().size();
    doubts = new double[physics.positiveQuantities().size()];
    around = new double[variables][cells + 1];
    quantities = new double[doubts.length][cells + 1];
    speeds = new double[2][cells + 1];
    faces = new double[variables][2];
    firstOrder = new double[variables][1];
  }

  /** Starts to judge the new state of a cell, and returns whether it is admissible. */
  public boolean beginWith(double[][] after, int i) {
    boolean admissible = true;
    for (int v = 0; v < around.length; v++) {
      around[v][cells] = after[v][i];
      admissible &= Double.isFinite(after[v][i]);
    }
    for (int quantity = 0; quantity < doubts.length; quantity++) {
      physics.positiveQuantity(quantity, around, quantities[quantity], cells, cells + 1);
      admissible &= quantities[quantity][cells] > 0;
    }
    Arrays.fill(doubts, 0);
    outruns = false;
    return admissible;
  }

  /** Gives the old state of the cell that lies {@code offset} cells along an axis. */
  public void set(int offset, double[][] states, int i) {
    for (int v = 0; v < around.length; v++) {
      around[v][reach + offset] = states[v][i];
    }
  }

  /** Whether the rule holds along the axis of those cells, but for the first-order step. */
  public boolean doubts(int axis) {
    int jumping = 0;
    for (int quantity = 0; quantity < doubts.length; quantity++) {
      physics.positiveQuantity(quantity, around, quantities[quantity], 0, cells);
      jumping += jumps(quantities[quantity]) ? 1 : 0;
    }
    double convergence = jumping == 0 ? Double.NaN : convergence(axis);
    if (!(convergence >= 0)) {
      return false;
    }
    boolean allJump = jumping == doubts.length;
    boolean any = false;
    for (int quantity = 0; quantity < doubts.length; quantity++) {
      double[] q = quantities[quantity];
      if (jumps(q)) {
        double doubt = doubtOf(q, allJump);
        doubts[quantity] = Math.max(doubts[quantity], doubt);
        outruns |= allJump && outruns(q, convergence > 0);
        any |= doubt > 0;
      }
    }
    return any || outruns;
  }

  private double doubtOf(double[] q, boolean allJump) {
    if (q[cells] > DEPTH * Math.min(q[reach - 1], q[reach + 1])) {
      return 0;
    }
    boolean besideLevel = isLevel(q[0], q[reach - 1]) || isLevel(q[reach + 1], q[cells - 1]);
    if (allJump && besideLevel && q[cells] < q[reach]) {
      return 1;
    }
    return q[cells] <= DEPTH * q[reach] ? DEPTH : 0;
  }

  private static boolean isLevel(double a, double b) {
    return Math.min(a, b) > DEPTH * Math.max(a, b);
  }

  private boolean jumps(double[] q) {
    double least = q[0], most = q[0];
    for (int cell = 1; cell < cells; cell++) {
      least = Math.min(least, q[cell]);
      most = Math.max(most, q[cell]);
    }
    return most > JUMP * least;
  }

  /** Gas at rest that starts to move at a jump is no such rest: it keeps most of what it held. */
  private boolean outruns(double[] q, boolean converging) {
    return q[cells] <= DRAINED * q[reach]
        && (converging || q[cells] < JUMP * Math.min(q[reach - 1], q[reach + 1]))
        && SpeedRange.isLeft(speeds, reach, 1, 1 - DEPTH, speeds[0][cells], speeds[1][cells]);
  }

  private double convergence(int axis) {
    physics.signedSpeeds(axis, around, speeds[0], speeds[1], 0, cells + 1);
    return (speeds[0][0] + speeds[1][0]) - (speeds[0][cells - 1] + speeds[1][cells - 1]);
  }

  /**
   * Adds to {@code change} what a first-order step with {@code k = dt / h} takes along that axis.
   */
  public void addFirstOrder(int axis, double k, double[] change) {
    twoWaves.between(axis, around, reach - 1, reach, 2, faces, 0);
    for (int v = 0; v < change.length; v++) {
      change[v] += (faces[v][1] - faces[v][0]) * k;
    }
  }

  /** Whether a doubted cell dips, given what the whole first-order step takes from it. */
  public boolean confirms(double[] change) {
    for (int v = 0; v < change.length; v++) {
      firstOrder[v][0] = around[v][reach] - change[v];
    }
    for (int quantity = 0; quantity < doubts.length; quantity++) {
      if (doubts[quantity] > 0) {
        physics.positiveQuantity(quantity, firstOrder, value, 0, 1);
        if (quantities[quantity][cells] < doubts[quantity] * value[0]) {
          return true;
        }
      }
    }
    return outruns;
  }
}
