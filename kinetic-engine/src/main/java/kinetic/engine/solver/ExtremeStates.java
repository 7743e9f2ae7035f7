package kinetic.engine.solver;

import java.util.Arrays;
import kinetic.engine.parallel.Ranks;

/**
 * The states in which each conserved variable is least and largest. The other variables break ties,
 * so neither the order of the cells nor the split of the grid matters.
 */
final class ExtremeStates {
  /** By variable and extreme: first the largest of each variable, then the least. */
  private final double[][] states;

  private final int leading;

  /** Only the leading variables have extremes of their own. */
  ExtremeStates(int variables, int leading) {
    this.leading = leading;
    states = new double[variables][2 * leading];
    for (double[] values : states) {
      Arrays.setAll(values, n -> sign(n) * Double.NEGATIVE_INFINITY);
    }
  }

  void include(double[][] row, int from, int to) {
    for (int i = from; i < to; i++) {
      if (i > from && repeats(row, i)) {
        continue;
      }
      for (int n = 0; n < 2 * leading; n++) {
        if (beats(row, i, n)) {
          for (int v = 0; v < row.length; v++) {
            states[v][n] = row[v][i] + 0.0;
          }
        }
      }
    }
  }

  /** The extremes of all ranks, as a row of states. */
  double[][] join(Ranks ranks) {
    double[] keys = new double[2 * leading];
    boolean[] beaten = new boolean[keys.length];
    for (int place = 0; place < states.length; place++) {
      for (int n = 0; n < keys.length; n++) {
        keys[n] = beaten[n] ? Double.NEGATIVE_INFINITY : sign(n) * values(n, place)[n];
      }
      ranks.max(keys);
      for (int n = 0; n < keys.length; n++) {
        beaten[n] |= sign(n) * values(n, place)[n] != keys[n];
        values(n, place)[n] = sign(n) * keys[n];
      }
    }
    return states;
  }

  private static boolean repeats(double[][] row, int i) {
    for (double[] values : row) {
      if (values[i] != values[i - 1]) {
        return false;
      }
    }
    return true;
  }

  private boolean beats(double[][] row, int i, int n) {
    for (int place = 0; place < row.length; place++) {
      int v = variable(n, place);
      if (row[v][i] != states[v][n]) {
        return sign(n) * row[v][i] > sign(n) * states[v][n] && isFinite(row, i);
      }
    }
    return false;
  }

  private static boolean isFinite(double[][] row, int i) {
    for (double[] values : row) {
      if (!Double.isFinite(values[i])) {
        return false;
      }
    }
    return true;
  }

  private double[] values(int n, int place) {
    return states[variable(n, place)];
  }

  /** The variable that an extreme compares in the first place, in the second, and so on. */
  private int variable(int n, int place) {
    return (n % leading + place) % states.length;
  }

  private int sign(int n) {
    return n < leading ? 1 : -1;
  }
}
