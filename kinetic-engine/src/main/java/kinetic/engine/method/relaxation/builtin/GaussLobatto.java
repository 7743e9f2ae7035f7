package kinetic.engine.method.relaxation.builtin;

/** The Gauss-Lobatto nodes of [0, 1], and the integrals of their Lagrange polynomials. */
final class GaussLobatto {
  private static final int NEWTON_STEPS = 20;

  private final double[] nodes;
  private final double[] weights;

  /** The rule whose nodes cut [0, 1] into {@code intervals} parts. */
  GaussLobatto(int intervals) {
    nodes = new double[intervals + 1];
    weights = new double[intervals + 1];
    for (int n = 0; n <= intervals; n++) {
      // The nodes on [-1, 1] are the roots of x P[m] - P[m-1], whose derivative is (m + 1) P[m].
      double x = -StrictMath.cos(Math.PI * n / intervals);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        x -=
            (x * legendre(intervals, x) - legendre(intervals - 1, x))
                / ((intervals + 1) * legendre(intervals, x));
      }
      double value = legendre(intervals, x);
      nodes[n] = (x + 1) / 2;
      weights[n] = 1 / (intervals * (intervals + 1) * value * value);
    }
  }

  private static double legendre(int degree, double x) {
    double previous = 0;
    double current = 1;
    for (int n = 1; n <= degree; n++) {
      double next = ((2 * n - 1) * x * current - (n - 1) * previous) / n;
      previous = current;
      current = next;
    }
    return current;
  }

  double node(int p) {
    return nodes[p];
  }

  /** The integral of node q's Lagrange polynomial from 0 to node p. */
  double integral(int p, int q) {
    return integralUpTo(nodes[p], q);
  }

  /** The integral of node q's Lagrange polynomial from 0 to x; the rule is exact for it. */
  double integralUpTo(double x, int q) {
    double sum = 0;
    for (int n = 0; n < nodes.length; n++) {
      sum += weights[n] * lagrange(q, x * nodes[n]);
    }
    return x * sum;
  }

  private double lagrange(int q, double x) {
    double product = 1;
    for (int n = 0; n < nodes.length; n++) {
      product *= n == q ? 1 : (x - nodes[n]) / (nodes[q] - nodes[n]);
    }
    return product;
  }
}
