package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.medium.Passengers;

/** The derivatives of the sources by the conserved variables on a row, from differences. */
final class SourceJacobian {
  private static final double RELATIVE_STEP = 1e-7;

  /** A variable near zero is moved by this share of its change, which its rate can still feel. */
  private static final double STEP_OF_CHANGE = 1e-11;

  private static final double LEAST_STEP = 1e-150;

  private final SourceTerm term;
  private final int evolved;

  /** By the variable that is moved, and then by the rate. */
  private final double[][][] columns;

  private final double[] moved;
  private final double[][] states;
  private final double[] sums;

  @Inject
  SourceJacobian(Layout layout, Physics physics, SourceTerm term) {
    this.term = term;
    evolved = Passengers.of(physics).evolved();
    int variables = physics.variables().size();
    columns = layout.newRows(variables, variables);
    moved = layout.newRow();
    sums = layout.newRow();
    states = new double[variables][0];
  }

  /** Takes the rates at the states, and the time over which they will act, or 0. */
  void compute(
      double[][] u, double[][] rates, int row, double time, double length, int from, int to) {
    System.arraycopy(u, 0, states, 0, u.length);
    for (int j = 0; j < evolved; j++) {
      double[] own = u[j], rate = rates[j];
      for (int i = from; i < to; i++) {
        double step =
            RELATIVE_STEP * Math.abs(own[i])
                + (STEP_OF_CHANGE * length * Math.abs(rate[i]) + LEAST_STEP);
        // Away from zero, so that mirror images stay so.
        moved[i] = own[i] < 0 ? own[i] - step : own[i] + step;
      }
      states[j] = moved;
      term.evaluate(states, row, time, columns[j], from, to);
      states[j] = own;
      for (int i = from; i < to; i++) {
        moved[i] = 1 / (moved[i] - own[i]);
      }
      for (int v = 0; v < u.length; v++) {
        double[] column = columns[j][v], base = rates[v];
        for (int i = from; i < to; i++) {
          column[i] = (column[i] - base[i]) * moved[i];
        }
      }
    }
  }

  /** It is zero where the moved state has no rate, as beside the edge of the admissible ones. */
  double entry(int rate, int variable, int i) {
    double entry = columns[variable][rate][i];
    return Double.isFinite(entry) ? entry : 0;
  }

  /**
   * How fast a variable acts on itself, directly or through one other. Unlike a norm, it is the
   * same in any units, and is zero for gravity.
   */
  double rate(int variable, int i) {
    double sum = 0;
    for (int j = 0; j < columns.length; j++) {
      sum += Math.abs(entry(variable, j, i) * entry(j, variable, i));
    }
    return Math.sqrt(sum);
  }

  /** The largest {@link #rate} of a range. */
  double fastest(Kernels kernels, int from, int to) {
    double squared = 0;
    for (int v = 0; v < evolved; v++) {
      Arrays.fill(sums, from, to, 0);
      for (int j = 0; j < evolved; j++) {
        double[] there = columns[j][v], back = columns[v][j];
        for (int i = from; i < to; i++) {
          sums[i] += Math.abs(there[i] * back[i]);
        }
      }
      squared = Math.max(squared, kernels.largest(1, sums, from, to));
    }
    return Double.isNaN(squared) ? Double.POSITIVE_INFINITY : Math.sqrt(squared);
  }
}
