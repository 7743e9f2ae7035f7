package kinetic.numerics.obstacle;

import java.util.function.DoubleUnaryOperator;

/**
 * The exact attached shock of a wedge or a cone in a stream with p = 1 and gamma = 1.4.
 *
 * @param angle of the shock, in degrees
 * @param pressure on the surface
 * @param pressureBehind just behind the shock
 */
public record ObliqueShock(double angle, double pressure, double pressureBehind) {
  private static final double GAMMA = 1.4;
  private static final double STEP = 1e-5;

  public static ObliqueShock of(boolean cone, double mach, double degrees) {
    DoubleUnaryOperator body = cone ? shock -> coneOf(mach, shock)[0] : shock -> turn(mach, shock);
    // Up to 62 degrees the body's angle grows with the shock's, at any Mach number.
    double low = Math.asin(1 / mach), high = Math.toRadians(62);
    while (high - low > 1e-8) {
      double middle = (low + high) / 2;
      if (body.applyAsDouble(middle) < Math.toRadians(degrees)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double behind = 1 + 2 * GAMMA / (GAMMA + 1) * (Math.pow(mach * Math.sin(low), 2) - 1);
    return new ObliqueShock(
        Math.toDegrees(low), cone ? behind * coneOf(mach, low)[1] : behind, behind);
  }

  /** The speed across the shock behind it, in units of the stream's speed of sound. */
  private static double across(double mach, double shock) {
    double normal = mach * Math.sin(shock);
    return ((GAMMA - 1) * normal + 2 / normal) / (GAMMA + 1);
  }

  private static double turn(double mach, double shock) {
    return shock - Math.atan2(across(mach, shock), mach * Math.cos(shock));
  }

  private static double soundSquared(double mach, double radial, double polar) {
    return 1 + (GAMMA - 1) / 2 * (mach * mach - radial * radial - polar * polar);
  }

  /** Integrates Taylor and Maccoll's equation inward: the cone's angle, and the rise of p to it. */
  private static double[] coneOf(double mach, double shock) {
    double radial = mach * Math.cos(shock), polar = -across(mach, shock), angle = shock;
    double behind = soundSquared(mach, radial, polar);
    for (; polar < 0 && angle > STEP; angle -= STEP) {
      double sound = soundSquared(mach, radial, polar);
      double change =
          (polar * polar * radial - sound * (2 * radial + polar / Math.tan(angle)))
              / (sound - polar * polar);
      radial -= STEP * polar;
      polar -= STEP * change;
    }
    return new double[] {
      angle, Math.pow(soundSquared(mach, radial, polar) / behind, GAMMA / (GAMMA - 1))
    };
  }
}
