package kinetic.engine.audit;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.audit.Breach.Part;

/** Compares the speeds that a physics gives with the eigenvalues of its flux's Jacobian. */
public record SpeedBounds(Sample sample) {
  private static final double DIFFERENCING_ERROR = 1e-4;
  private static final double ROUNDING = 1e-10;

  public void checkSpeed(double[] variables) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    for (int axis = 0; axis < probe.dimensions(); axis++) {
      double speed = probe.speed(axis, u);
      double[] flux = probe.flux(axis, u);
      if (!Double.isFinite(speed) || !Probe.isFinite(flux)) {
        throw new Breach(
            Probe.isFinite(flux) ? Part.SPEED : Part.FLUX,
            axis,
            "at %s, the flux along %s is %s and the speed is %s. If the state is not physical, declare a positive quantity that excludes it",
            probe.describe(variables),
            Grid.axisName(axis),
            Arrays.toString(flux),
            speed);
      }
      Jacobian jacobian = new Jacobian(sample, axis, u);
      double most = speed + slack(jacobian, speed);
      double radius =
          jacobian.least(
              matrix -> sharpened(matrix, matrix.radius(), Math.abs(matrix.mean()), most), most);
      if (radius > most || speed < -sample.negligibleSpeed) {
        throw new Breach(
            Part.SPEED,
            axis,
            "at %s, the speed along %s is %s, but the flux's Jacobian has an eigenvalue of size %s",
            probe.describe(variables),
            Grid.axisName(axis),
            speed,
            (float) radius);
      }
    }
  }

  /** Whether the signed speeds ever differ from minus and plus the speed. */
  public boolean hasSignedSpeeds() {
    Probe probe = sample.probe;
    return sample.states.stream()
        .map(probe::conserved)
        .anyMatch(
            u ->
                IntStream.range(0, probe.dimensions())
                    .anyMatch(
                        axis -> {
                          double speed = probe.speed(axis, u);
                          return !Arrays.equals(
                              probe.signedSpeeds(axis, u), new double[] {-speed, speed});
                        }));
  }

  public void checkSignedSpeeds(double[] variables) {
    for (int axis = 0; axis < sample.probe.dimensions(); axis++) {
      checkSide(variables, axis, -1);
      checkSide(variables, axis, 1);
    }
  }

  private void checkSide(double[] variables, int axis, int side) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    double speed = probe.speed(axis, u);
    double bound = probe.signedSpeeds(axis, u)[side < 0 ? 0 : 1];
    Jacobian jacobian = new Jacobian(sample, axis, u);
    double most = side * bound + slack(jacobian, speed);
    double reach =
        jacobian.least(
            matrix -> sharpened(matrix, side * matrix.end(side), side * matrix.mean(), most), most);
    boolean withinSpeed = Math.abs(bound) <= speed * (1 + ROUNDING) + 2 * sample.negligibleSpeed;
    if (reach > most || !withinSpeed) {
      throw new Breach(
          side < 0 ? Part.SLOWEST : Part.FASTEST,
          axis,
          "at %s, the %s signed speed along %s is %s, %s",
          probe.describe(variables),
          side < 0 ? "slowest" : "fastest",
          Grid.axisName(axis),
          bound,
          reach > most
              ? "but the flux's Jacobian has the eigenvalue " + (float) (side * reach)
              : "which is not within the speed bound, " + Breach.number(speed));
    }
  }

  /**
   * No eigenvalue lies farther from their mean than the radius about it. Where they all but
   * coincide, that bound suffers far less from rounding than the estimate does.
   */
  private static double sharpened(Matrix matrix, double estimate, double mean, double enough) {
    return estimate <= enough ? estimate : Math.min(estimate, mean + matrix.centred().radius());
  }

  /** Finds eigenvalues that are not real, if they are the farthest from the mean of all. */
  public void checkRealSpeeds(double[] variables) {
    Probe probe = sample.probe;
    double[] u = probe.conserved(variables);
    for (int axis = 0; axis < probe.dimensions(); axis++) {
      // Differencing splits a multiple eigenvalue by a root of its error.
      double most = Math.cbrt(DIFFERENCING_ERROR) / 10 * sample.fastest;
      if (new Jacobian(sample, axis, u).least(SpeedBounds::offAxis, most) > most) {
        throw new Breach(
            Part.FLUX,
            axis,
            "at %s, the Jacobian of the flux along %s has eigenvalues that are not real. The equations are not hyperbolic there, and a finer grid makes ripples grow faster",
            probe.describe(variables),
            Grid.axisName(axis));
      }
    }
  }

  private static double offAxis(Matrix matrix) {
    Matrix centred = matrix.centred();
    return centred.radius() - Math.max(centred.end(1), -centred.end(-1));
  }

  private double slack(Jacobian jacobian, double speed) {
    double size = Math.max(speed, jacobian.nearbySpeed() / 2);
    return DIFFERENCING_ERROR * size + sample.negligibleSpeed + jacobian.noise();
  }
}
