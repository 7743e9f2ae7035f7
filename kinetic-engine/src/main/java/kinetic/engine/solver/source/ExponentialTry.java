package kinetic.engine.solver.source;

import kinetic.engine.mesh.Layout;

/**
 * The exponential Rosenbrock step of third order, of Hochbruck, Ostermann and Schweitzer. It is
 * exact for a linear source at any rate, and unlike an implicit step it does not damp what should
 * grow. With the Jacobian J, {@code phi_k = phi_k(h J)}, and the rates f at the old state:
 *
 * <pre>
 * v     = u + h phi_1 f(0) + h phi_2 (f(h) - f(0))
 * error = 2 h phi_3 (S(v, h) - S(u, h) - J (v - u)) + 2 h (2 phi_3 - phi_2) (f(0) - 2 f(h/2) + f(h))
 * u     = v + error
 * </pre>
 */
final class ExponentialTry {
  private static final double TOLERANCE = 1e-3;

  /** After this many decay times nothing of the old value is left but the Jacobian's own error. */
  private static final double FORGOTTEN = 60, LEFT_OVER = 1e-6;

  private final Substep step;
  private final SourceJacobian jacobian;
  private final Phi phi;
  private final double[][] middle;
  private final double[][] end;
  private final double[][] reached;
  private final double[] start;
  private final double[] slope;
  private final double[] bend;
  private final double[] rest;

  ExponentialTry(Substep step, SourceJacobian jacobian, Layout layout) {
    this.step = step;
    this.jacobian = jacobian;
    int variables = step.rates.length;
    phi = new Phi(variables);
    middle = layout.newRows(variables);
    end = layout.newRows(variables);
    reached = layout.newRows(variables);
    start = new double[variables];
    slope = new double[variables];
    bend = new double[variables];
    rest = new double[variables];
  }

  /** Prepares a range whose rates are known. */
  void linearise(boolean unsteady, int from, int to) {
    jacobian.compute(step.states, step.rates, step.row, step.time, step.length, from, to);
    if (unsteady) {
      step.evaluate(step.states, 0.5, middle, from, to);
      step.evaluate(step.states, 1, end, from, to);
    }
    for (int v = 0; !unsteady && v < end.length; v++) {
      System.arraycopy(step.rates[v], from, middle[v], from, to - from);
      System.arraycopy(step.rates[v], from, end[v], from, to - from);
    }
  }

  /** How fast the source acts on a variable of a prepared cell. */
  double rate(int variable, int i) {
    return jacobian.rate(variable, i);
  }

  double rate(int i) {
    double rate = 0;
    for (int v = 0; v < start.length; v++) {
      rate = Math.max(rate, rate(v, i));
    }
    return rate;
  }

  boolean changesInTime(int i) {
    boolean changes = false;
    for (int v = 0; v < end.length; v++) {
      changes |= end[v][i] != step.rates[v][i] || middle[v][i] != step.rates[v][i];
    }
    return changes;
  }

  /** Computes the result in a prepared cell, and returns whether it is accurate. */
  boolean run(double[][] origins, double[][] floors, int i) {
    predict(i);
    step.evaluate(step.result, 1, reached, i, i + 1);
    for (int v = 0; v < rest.length; v++) {
      rest[v] = reached[v][i] - end[v][i];
      for (int j = 0; j < rest.length; j++) {
        rest[v] -= jacobian.entry(v, j, i) * (step.result[j][i] - step.states[j][i]);
      }
      rest[v] += 2 * bend[v];
    }
    boolean accurate = true;
    for (int v = 0; v < rest.length; v++) {
      double error = 2 * step.length * (phi.times(3, v, rest) - phi.times(2, v, bend));
      double old = step.states[v][i], value = step.result[v][i] + error;
      double change = Math.abs(value - old) + Math.abs(old - origins[v][i]) / 10;
      double allowed = TOLERANCE * Math.min(change, Math.abs(value)) + floors[v][i];
      if (-jacobian.entry(v, v, i) * step.length > FORGOTTEN) {
        allowed += LEFT_OVER * change;
      }
      accurate &= Math.abs(error) <= allowed && Double.isFinite(value);
      step.result[v][i] = value;
    }
    return accurate;
  }

  private void predict(int i) {
    double h = step.length;
    for (int v = 0; v < start.length; v++) {
      double rate = step.rates[v][i];
      start[v] = step.drifts ? rate + step.drift[v][i] : rate;
      slope[v] = end[v][i] - rate;
      bend[v] = rate + end[v][i] - 2 * middle[v][i];
      for (int j = 0; j < start.length; j++) {
        phi.matrix[v][j] = h * jacobian.entry(v, j, i);
      }
    }
    phi.compute();
    for (int v = 0; v < start.length; v++) {
      step.result[v][i] = step.states[v][i] + h * (phi.times(1, v, start) + phi.times(2, v, slope));
    }
  }
}
