package org.example.mhd;

/**
 * Ideal magnetohydrodynamics with Dedner's hyperbolic cleaning at the speed c. With the momentum m
 * = rho v and the total pressure P = p + B.B / 2:
 *
 * <pre>
 * d rho/dt + div(m)                   = 0
 * d m/dt   + div(m v - B B + P I)     = 0      p = (gamma - 1) (E - m.v / 2 - B.B / 2)
 * d E/dt   + div((E + P) v - (v.B) B) = 0
 * d B/dt   + div(v B - B v + psi I)   = 0
 * d psi/dt + div(c c B)               = 0      a case damps psi with a source
 * </pre>
 */
record Mhd(double gamma, double cleaningSpeed) {
  private static final int RHO = 0;
  private static final int M = 1;
  private static final int E = 4;
  private static final int B = 5;
  private static final int PSI = 8;

  void flux(int axis, double[] u, double[] flux) {
    double volume = 1 / u[RHO];
    double total = pressure(u) + dot(u, B, B) / 2;
    double vn = u[M + axis] * volume;
    double bn = u[B + axis];
    for (int d = 0; d < 3; d++) {
      flux[M + d] = u[M + d] * vn - u[B + d] * bn;
      flux[B + d] = u[B + d] * vn - u[M + d] * volume * bn;
    }
    flux[RHO] = u[M + axis];
    flux[M + axis] += total;
    flux[E] = (u[E] + total) * vn - dot(u, M, B) * volume * bn;
    flux[B + axis] = u[PSI];
    flux[PSI] = cleaningSpeed * cleaningSpeed * bn;
  }

  /** The fast magnetosonic wave against the flow, or the cleaning wave if that is faster. */
  double slowest(int axis, double[] u) {
    return Math.min(u[M + axis] / u[RHO] - magnetosonic(axis, u), -cleaningSpeed);
  }

  double fastest(int axis, double[] u) {
    return Math.max(u[M + axis] / u[RHO] + magnetosonic(axis, u), cleaningSpeed);
  }

  private double magnetosonic(int axis, double[] u) {
    double gas = gamma * pressure(u);
    double field = dot(u, B, B);
    double across = field - u[B + axis] * u[B + axis];
    double root = Math.sqrt((gas - field) * (gas - field) + 4 * gas * across);
    return Math.sqrt((gas + field + root) / (2 * u[RHO]));
  }

  double pressure(double[] u) {
    return (gamma - 1) * (u[E] - (dot(u, M, M) / u[RHO] + dot(u, B, B)) / 2);
  }

  void toConserved(double[] variables, double[] u) {
    System.arraycopy(variables, 0, u, 0, u.length);
    for (int d = 0; d < 3; d++) {
      u[M + d] *= u[RHO];
    }
    u[E] = variables[E] / (gamma - 1) + (dot(u, M, M) / u[RHO] + dot(u, B, B)) / 2;
  }

  void toVariables(double[] u, double[] variables) {
    System.arraycopy(u, 0, variables, 0, u.length);
    for (int d = 0; d < 3; d++) {
      variables[M + d] /= u[RHO];
    }
    variables[E] = pressure(u);
  }

  private static double dot(double[] u, int a, int b) {
    return u[a] * u[b] + u[a + 1] * u[b + 1] + u[a + 2] * u[b + 2];
  }
}
