package kinetic.plugin.stabilisers;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.StepGuard;

/**
 * A relaxed discrete maximum principle. It suspects a point that leaves the range of its old
 * neighbours along the axes, unless the new solution is smooth there. It watches the quantities
 * that the physics keeps positive, or the conserved variables if there are none.
 */
final class NewExtrema {
  static final int REACH = 2;

  /** The range is widened by this share of its width, or by {@link #NOISE} of its size. */
  private static final double SLACK = 1e-3;

  private static final double NOISE = 1e-4;

  /** Neighbouring curvatures of one sign, and at least this ratio, belong to a smooth extremum. */
  private static final double SMOOTH_RATIO = 0.5;

  private final Physics physics;
  private final int dimensions;
  private final int quantities;
  private final ScratchRows bounds = new ScratchRows(3);
  private final ScratchRows line = new ScratchRows(2 * REACH + 1);

  NewExtrema(Setup setup) {
    physics = setup.physics();
    dimensions = setup.grid().dimensions();
    quantities = physics.positiveQuantities().size();
  }

  void mark(StepGuard.Inspection row, int from, int to) {
    int count = quantities > 0 ? quantities : row.after(0, 0).length;
    double[][] rows = bounds.get(to + REACH);
    for (int quantity = 0; quantity < count; quantity++) {
      if (findOutliers(row, quantity, rows[0], rows[1], rows[2], from, to)) {
        for (int axis = 0; axis < dimensions; axis++) {
          markRough(row, quantity, axis, rows[2], from, to);
        }
      }
    }
  }

  /** Sets {@code tolerance} to the slack that a point has exceeded, and to NaN where it has not. */
  private boolean findOutliers(
      StepGuard.Inspection row,
      int quantity,
      double[] low,
      double[] high,
      double[] tolerance,
      int from,
      int to) {
    double[] values = line.get(to + REACH)[0];
    Arrays.fill(low, from, to, Double.POSITIVE_INFINITY);
    Arrays.fill(high, from, to, Double.NEGATIVE_INFINITY);
    for (int axis = 0; axis < dimensions; axis++) {
      for (int point = -1; point <= 1; point++) {
        int shift = axis == 0 ? point : 0;
        read(
            row.before(axis == 1 ? point : 0, axis == 2 ? point : 0),
            quantity,
            values,
            from + shift,
            to + shift);
        for (int i = from; i < to; i++) {
          low[i] = Math.min(low[i], values[i + shift]);
          high[i] = Math.max(high[i], values[i + shift]);
        }
      }
    }
    read(row.after(0, 0), quantity, values, from, to);
    boolean found = false;
    for (int i = from; i < to; i++) {
      double slack =
          Math.max(
              SLACK * (high[i] - low[i]), NOISE * Math.max(Math.abs(low[i]), Math.abs(high[i])));
      boolean outside = values[i] < low[i] - slack || values[i] > high[i] + slack;
      tolerance[i] = outside ? slack : Double.NaN;
      found |= outside;
    }
    return found;
  }

  private void markRough(
      StepGuard.Inspection row, int quantity, int axis, double[] tolerance, int from, int to) {
    double[][] q = line.get(to + REACH);
    int step = axis == 0 ? 1 : 0;
    for (int point = -REACH; point <= REACH; point++) {
      read(
          row.after(axis == 1 ? point : 0, axis == 2 ? point : 0),
          quantity,
          q[point + REACH],
          from + step * point,
          to + step * point);
    }
    for (int i = from; i < to; i++) {
      if (!Double.isNaN(tolerance[i])) {
        double below = (q[0][i - 2 * step] + q[2][i]) - 2 * q[1][i - step];
        double here = (q[1][i - step] + q[3][i + step]) - 2 * q[2][i];
        double above = (q[2][i] + q[4][i + 2 * step]) - 2 * q[3][i + step];
        if (isRough(
            Math.min(here, Math.min(below, above)),
            Math.max(here, Math.max(below, above)),
            tolerance[i])) {
          row.suspect(i);
        }
      }
    }
  }

  /** Whether curvatures from {@code least} to {@code most} differ too much for a smooth profile. */
  private static boolean isRough(double least, double most, double tolerance) {
    double spread = most - least;
    return spread > tolerance && spread > (1 - SMOOTH_RATIO) * Math.max(most, -least);
  }

  private void read(double[][] conserved, int quantity, double[] values, int from, int to) {
    if (quantities > 0) {
      physics.positiveQuantity(quantity, conserved, values, from, to);
    } else {
      System.arraycopy(conserved[quantity], from, values, from, to - from);
    }
  }
}
