package kinetic.engine.method.relaxation.guard;

import kinetic.api.StepGuard;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Turns;

/**
 * Marks the cells in which one variable leaves its range, where its flux is not convex. Such a flux
 * is often meant for a fraction, and makes no sense beyond it. A smooth peak may rise a little.
 */
record Overshoots(Turns turns, int dimensions) {
  /** The bends of a smooth peak agree within this factor. */
  private static final double EVEN_BENDS = 2.5;

  void inspect(StepGuard.Inspection row, int from, int to) {
    double[][] after = row.after(0, 0);
    if (after.length > 1 || !turns.arePresent()) {
      return;
    }
    for (int i = from; i < to; i++) {
      int sign = -turns.sideOf(after[0][i]);
      if (sign != 0 && !isSmoothPeak(row, i, sign)) {
        row.suspect(i);
      }
    }
  }

  private boolean isSmoothPeak(StepGuard.Inspection row, int i, double sign) {
    boolean any = false;
    for (int axis = 0; axis < dimensions; axis++) {
      double least = Double.POSITIVE_INFINITY, most = Double.NEGATIVE_INFINITY;
      for (int offset = -1; offset <= 1; offset++) {
        double around = old(row, axis, i, offset - 1) + old(row, axis, i, offset + 1);
        double bend = sign * (around - 2 * old(row, axis, i, offset));
        least = Math.min(least, bend);
        most = Math.max(most, bend);
      }
      if (least < 0 || most > EVEN_BENDS * least) {
        return false;
      }
      any |= least > 0;
    }
    return any;
  }

  private static double old(StepGuard.Inspection row, int axis, int i, int offset) {
    double[][] before = row.before(axis == 1 ? offset : 0, axis == 2 ? offset : 0);
    return before[0][i + offset * Layout.indexStep(axis)];
  }
}
