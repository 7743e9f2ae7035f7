package kinetic.plugin.euler;

/**
 * The exact solution of the Riemann problem of an ideal gas, as a function of x / t. It follows
 * chapter 4 of Toro's Riemann Solvers and Numerical Methods for Fluid Dynamics.
 */
final class RiemannFan {
  /** A state, with its velocity along the tube. A vacuum has no density and no pressure. */
  record Gas(double rho, double v, double p) {
    Gas mirrored() {
      return new Gas(rho, -v, p);
    }

    boolean isVacuum() {
      return rho == 0;
    }
  }

  private final double gamma;
  private final Gas left;
  private final Gas right;
  private final double starPressure;

  /** The speeds of the two gases' edges: both the contact's, unless a vacuum lies between. */
  private final double leftEdge;

  private final double rightEdge;

  RiemannFan(double gamma, Gas left, Gas right) {
    this.gamma = gamma;
    this.left = left;
    this.right = right;
    if (left.isVacuum() || right.isVacuum() || overlap(0) <= 0) {
      starPressure = 0;
      leftEdge = left.isVacuum() ? Double.NEGATIVE_INFINITY : left.v - slowing(left, 0);
      rightEdge = right.isVacuum() ? Double.POSITIVE_INFINITY : right.v + slowing(right, 0);
    } else {
      starPressure = findStarPressure();
      double difference = slowing(right, starPressure) - slowing(left, starPressure);
      leftEdge = (left.v + right.v + difference) / 2;
      rightEdge = leftEdge;
    }
  }

  /** Bisects the bits of the pressure, which takes 63 steps for states of any size. */
  private double findStarPressure() {
    long low = 0;
    long high = Double.doubleToLongBits(Double.MAX_VALUE);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (overlap(Double.longBitsToDouble(middle)) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }

  /** How fast the two gases would still run into each other at a common pressure. */
  private double overlap(double p) {
    return (left.v - right.v) - (slowing(left, p) + slowing(right, p));
  }

  /** The velocity towards the contact that a gas loses in the wave which takes it to p. */
  private double slowing(Gas gas, double p) {
    if (p > gas.p) {
      return (p - gas.p) / massFlux(gas, p);
    }
    return p == gas.p
        ? 0
        : 2
            * sound(gas)
            / (gamma - 1)
            * StrictMath.expm1((gamma - 1) / (2 * gamma) * StrictMath.log(p / gas.p));
  }

  /** Through the shock that takes a gas to the pressure p. */
  private double massFlux(Gas gas, double p) {
    return Math.sqrt(gas.rho) * Math.sqrt(((gamma + 1) * p + (gamma - 1) * gas.p) / 2);
  }

  private double sound(Gas gas) {
    return Math.sqrt(gamma * gas.p / gas.rho);
  }

  /** Whether what is found at x / t started on the left. */
  boolean isLeft(double speed) {
    return speed < (left.isVacuum() ? rightEdge : leftEdge);
  }

  Gas at(double speed) {
    if (speed < leftEdge) {
      return leftOf(leftEdge, left, speed);
    }
    if (speed >= rightEdge && !right.isVacuum()) {
      return leftOf(-rightEdge, right.mirrored(), -speed).mirrored();
    }
    // In a vacuum that opens, x / t joins the velocities of the two edges.
    return left.isVacuum() ? left : right.isVacuum() ? right : new Gas(0, speed, 0);
  }

  private Gas leftOf(double edge, Gas gas, double speed) {
    double p = starPressure;
    if (p > gas.p) {
      double compression =
          ((gamma + 1) * p + (gamma - 1) * gas.p) / ((gamma - 1) * p + (gamma + 1) * gas.p);
      return speed < gas.v - massFlux(gas, p) / gas.rho
          ? gas
          : new Gas(gas.rho * compression, edge, p);
    }
    double sound = sound(gas);
    if (speed <= gas.v - sound) {
      return gas;
    }
    double v = 2 / (gamma + 1) * (sound + (gamma - 1) / 2 * gas.v + speed);
    if (v >= edge) {
      return new Gas(gas.rho * StrictMath.pow(p / gas.p, 1 / gamma), edge, p);
    }
    double thinning = StrictMath.pow(Math.max(0, v - speed) / sound, 2 / (gamma - 1));
    return new Gas(gas.rho * thinning, v, gas.p * StrictMath.pow(thinning, gamma));
  }
}
