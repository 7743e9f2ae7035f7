package kinetic.engine.solver.source;

import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Layout;

/** Kutta's third-order step. Its distance from the midpoint rule estimates the error. */
final class ExplicitTry {
  /** The estimate's share of the change, at which a decay is off by 2e-4 for each factor of e. */
  private static final double TOLERANCE = 5e-3;

  /** The estimate can vanish by chance, so the rate itself may change the value only this much. */
  private static final double MOST_TURN = 0.015;

  private final Substep step;
  private final Kernels kernels;
  private final double[][] middle;
  private final double[][] end;

  ExplicitTry(Substep step, Layout layout, Kernels kernels) {
    this.step = step;
    this.kernels = kernels;
    middle = layout.newRows(step.rates.length);
    end = layout.newRows(step.rates.length);
  }

  /** Computes the step's rates and its result. */
  void run(int from, int to) {
    double[][] u = step.states, first = step.rates, out = step.result;
    double h = step.length;
    step.evaluate(u, 0, first, from, to);
    for (int v = 0; v < u.length; v++) {
      kernels.add(out[v], u[v], h / 2, first[v], from, to);
    }
    addDrift(h / 2, from, to);
    step.evaluate(out, 0.5, middle, from, to);
    for (int v = 0; v < u.length; v++) {
      kernels.add(out[v], u[v], -h, first[v], 2 * h, middle[v], from, to);
    }
    addDrift(h, from, to);
    step.evaluate(out, 1, end, from, to);
    for (int v = 0; v < u.length; v++) {
      kernels.add(out[v], u[v], h / 6, first[v], h / 6, end[v], 2 * h / 3, middle[v], from, to);
    }
    addDrift(h, from, to);
  }

  private void addDrift(double length, int from, int to) {
    for (int v = 0; step.drifts && v < step.drift.length; v++) {
      kernels.add(step.result[v], step.result[v], length, step.drift[v], from, to);
    }
  }

  /** Writes the second differences of a variable's three rates, and the largest of those rates. */
  void measure(int v, double[] bends, double[] sizes, int from, int to) {
    double[] a = step.rates[v], b = middle[v], c = end[v];
    for (int i = from; i < to; i++) {
      bends[i] = Math.abs(a[i] + c[i] - 2 * b[i]);
    }
    for (int i = from; i < to; i++) {
      sizes[i] = Math.max(Math.abs(b[i]), Math.max(Math.abs(a[i]), Math.abs(c[i])));
    }
  }

  /**
   * Clears the flag of each cell whose error is too large. Errors below the floors do not count.
   */
  void judge(double[][] floors, boolean[] accurate, int from, int to) {
    double h = step.length;
    for (int v = 0; v < floors.length; v++) {
      double[] a = step.rates[v], b = middle[v], c = end[v], floor = floors[v];
      double[] u = step.states[v], out = step.result[v];
      for (int i = from; i < to; i++) {
        double error = h / 6 * Math.abs(a[i] + c[i] - 2 * b[i]);
        double turn = h * Math.abs(c[i] - a[i]);
        if (!(error <= floor[i])) {
          accurate[i] &= turn <= MOST_TURN * (Math.abs(u[i]) + Math.abs(out[i])) + floor[i];
          double drift = step.drifts ? step.drift[v][i] : 0;
          double rate = Math.max(Math.abs(a[i] + drift), Math.abs(b[i] + drift));
          accurate[i] &= error <= TOLERANCE * h * rate && rate < Double.POSITIVE_INFINITY;
        }
      }
    }
  }
}
