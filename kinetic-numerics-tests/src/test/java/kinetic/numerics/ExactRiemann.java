package kinetic.numerics;

import java.util.function.DoubleUnaryOperator;

/** The exact solution of a Riemann problem of the Euler equations, without vacuum. */
record ExactRiemann(Gas left, Gas right, double gamma) {
  record Gas(double rho, double v, double p) {
    Gas mirrored() {
      return new Gas(rho, -v, p);
    }
  }

  double starPressure() {
    double low = 1e-20;
    double high = 1e10;
    for (int n = 0; n < 200; n++) {
      double p = Math.sqrt(low * high);
      if (velocityChange(left, p) + velocityChange(right, p) + right.v - left.v > 0) {
        high = p;
      } else {
        low = p;
      }
    }
    return low;
  }

  double starVelocity() {
    return left.v - velocityChange(left, starPressure());
  }

  /** The density as a function of x / t. */
  DoubleUnaryOperator density() {
    double p = starPressure();
    double v = starVelocity();
    return speed ->
        speed < v
            ? leftOfContact(left, p, v, speed)
            : leftOfContact(right.mirrored(), p, -v, -speed);
  }

  private double sound(Gas gas) {
    return Math.sqrt(gamma * gas.p / gas.rho);
  }

  private double velocityChange(Gas gas, double p) {
    return p > gas.p
        ? (p - gas.p) * Math.sqrt(2 / (gas.rho * ((gamma + 1) * p + (gamma - 1) * gas.p)))
        : 2 * sound(gas) / (gamma - 1) * (Math.pow(p / gas.p, (gamma - 1) / (2 * gamma)) - 1);
  }

  private double leftOfContact(Gas gas, double p, double v, double speed) {
    if (p > gas.p) {
      double rho =
          gas.rho
              * ((gamma + 1) * p + (gamma - 1) * gas.p)
              / ((gamma - 1) * p + (gamma + 1) * gas.p);
      return speed < (rho * v - gas.rho * gas.v) / (rho - gas.rho) ? gas.rho : rho;
    }
    double inFan = (2 + (gamma - 1) * (gas.v - speed) / sound(gas)) / (gamma + 1);
    return Math.clamp(
        gas.rho * Math.pow(Math.max(0, inFan), 2 / (gamma - 1)),
        gas.rho * Math.pow(p / gas.p, 1 / gamma),
        gas.rho);
  }
}
