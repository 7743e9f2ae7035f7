package kinetic.engine.audit;

import java.util.Arrays;
import kinetic.api.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a flux that is not convex: the speed of its slowest or its fastest wave rises along
 * that wave's eigenvector in one place, and falls in another. A speed that does neither, as at a
 * contact, is no such case.
 */
public final class Convexity {
  /** The lines between this many states are searched. */
  private static final int ENDS = 6;

  private static final int POINTS = 32;

  /** The step along an eigenvector, as a share of the state. */
  private static final double STEP = 1e-3;

  /** A slope below this share of the speed may be an error of differencing. */
  private static final double FLAT = 1e-3;

  /** A change of speed is a sum of four fluxes, each with a few roundings. */
  private static final double NOISE_MARGIN = 16;

  /** Closer eigenvalues than this share of their size cannot be differenced twice. */
  private static final double GAP = 2e-2;

  /** An eigenvector that turns by more between two points may have lost its sense. */
  private static final double TURN = 0.3;

  private final Sample sample;
  private final Probe probe;

  public Convexity(Sample sample) {
    this.sample = sample;
    probe = sample.probe;
  }

  public void check() {
    for (int second = 1; second < Math.min(ENDS, sample.states.size()); second++) {
      for (int first = 0; first < second; first++) {
        double[] a = probe.conserved(sample.states.get(first));
        double[] b = probe.conserved(sample.states.get(second));
        // A wave stays in one medium.
        System.arraycopy(a, probe.evolved(), b, probe.evolved(), a.length - probe.evolved());
        for (int axis = 0; axis < probe.dimensions(); axis++) {
          search(axis, -1, a, b);
          search(axis, 1, a, b);
        }
      }
    }
  }

  private void search(int axis, int side, double[] a, double[] b) {
    double[] unit = Probe.between(sample.scaleAt(a), sample.scaleAt(b), 0.5);
    double[] direction = null;
    double lastSlope = 0;
    for (int point = 0; point < POINTS; point++) {
      double[] u = Probe.between(a, b, (point + 0.5) / POINTS);
      double[] next = eigenvector(axis, side, u, direction, unit);
      if (direction == null || next == null || size(Probe.plus(next, -1, direction), unit) > TURN) {
        lastSlope = 0;
      }
      direction = next;
      double slope = next == null ? 0 : slope(axis, side, u, next);
      if (slope * lastSlope < 0) {
        throw new Breach(
            Breach.Part.FLUX,
            axis,
            "the flux along %s is not convex: the speed of a wave turns near %s. Shocks and rarefactions can join there",
            Grid.axisName(axis),
            probe.describe(Sample.rounded(probe.variables(u), 2)));
      }
      lastSlope = slope == 0 ? lastSlope : slope;
    }
  }

  /** The eigenvector of size 1 that points the way of the last one, unless it is unclear. */
  private double @Nullable [] eigenvector(
      int axis, int side, double[] u, double @Nullable [] last, double[] unit) {
    if (probe.evolved() == 1) {
      return Arrays.copyOf(new double[] {unit[0]}, u.length);
    }
    Matrix jacobian = new Jacobian(sample, axis, u).central(1e-5);
    if (!(jacobian.end(1) - jacobian.end(-1) > GAP * jacobian.radius())) {
      return null;
    }
    double[] start = new double[u.length];
    // Unequal entries, since a symmetric start may have no part along the eigenvector.
    Arrays.setAll(start, n -> last == null ? unit[n] * Math.sqrt(n + 2) : last[n]);
    double[] vector = jacobian.projection(side).times(start);
    double size = size(vector, unit);
    return size > 0 ? Arrays.stream(vector).map(entry -> entry / size).toArray() : null;
  }

  /** The sign of the speed's slope along a direction, or 0 unless two estimates agree on it. */
  private double slope(int axis, int side, double[] u, double[] direction) {
    double step = STEP / size(direction, sample.scaleAt(u));
    double[] changes = new double[2];
    double speed = 0;
    for (int n = 0; n < changes.length; n++) {
      for (int sense : new int[] {1, -1}) {
        Matrix jacobian =
            new Jacobian(sample, axis, Probe.plus(u, sense * step, direction))
                .central(n == 0 ? 1e-4 : 1e-5);
        changes[n] += sense * jacobian.end(side);
        speed = jacobian.radius();
      }
    }
    double change = Math.abs(changes[0]);
    double noise = NOISE_MARGIN * new Jacobian(sample, axis, u).noise();
    return change > 2 * STEP * FLAT * speed + noise
            && Math.abs(changes[1] - changes[0]) < change / 10
        ? Math.signum(changes[0])
        : 0;
  }

  private static double size(double[] vector, double[] unit) {
    double size = 0;
    for (int n = 0; n < vector.length; n++) {
      size = Math.max(size, Math.abs(vector[n]) / unit[n]);
    }
    return size;
  }
}
