package kinetic.engine.method.relaxation.step;

import java.util.Arrays;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.Tableau;

/** {@code G_p = f - dt sum_q w_pq T_q} for the stages that a sweep puts out, on one row. */
final class StageSums {
  private static final int SHARED_TERMS = 3;

  private final Kernels kernels;
  private final Tableau tableau;
  private final Combination combination;

  /** The -dt w of each output's terms, one output after the other. */
  private final double[] weights;

  private int[][] terms = {};

  /** The two stages of a correction of fourth order have the same terms, and read them once. */
  private boolean sharesTerms;

  private int from;
  private int to;

  StageSums(Scheme scheme) {
    kernels = scheme.kernels();
    tableau = scheme.schedule().tableau();
    combination = scheme.newCombination();
    weights = new double[scheme.schedule().mostOutputs() * tableau.stages()];
  }

  void begin(Schedule.Sweep sweep, double length, int from, int to) {
    this.from = from;
    this.to = to;
    terms = sweep.terms;
    sharesTerms =
        terms.length == 2 && terms[0].length == SHARED_TERMS && Arrays.equals(terms[0], terms[1]);
    for (int output = 0, n = 0; output < terms.length; output++) {
      for (int term : terms[output]) {
        weights[n++] = -length * tableau.transport(sweep.outputs[output], term);
      }
    }
  }

  /** Writes G by output and variable, from one field of the transports by stage. */
  void write(double[][][] out, double[][] old, double[][][][] transports, int field) {
    if (sharesTerms) {
      double[][] a = transports[terms[0][0]][field], b = transports[terms[0][1]][field];
      double[][] c = transports[terms[0][2]][field];
      for (int v = 0; v < out[0].length; v++) {
        kernels.addToBoth(out[0][v], out[1][v], old[v], weights, a[v], b[v], c[v], from, to);
      }
      return;
    }
    for (int v = 0; v < out[0].length; v++) {
      for (int output = 0, n = 0; output < terms.length; output++) {
        for (int term : terms[output]) {
          combination.plus(weights[n++], transports[term][field][v]);
        }
        combination.into(out[output][v], old[v], from, to);
      }
    }
  }
}
