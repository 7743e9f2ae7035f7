package kinetic.engine.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Estimates of the Jacobian of the flux along an axis, at the conserved state u. */
final class Jacobian {
  /** The steps to either side of u, as shares of each variable's scale. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Steps(double[] scale, double back, double ahead) {}

  /** A generous bound on the relative error of a central difference at its best step. */
  private static final double ENTRY_ERROR = 1e-8;

  private static final double NEARBY = 0.01;

  private static final int SHAKES = 4;

  /** A few shakes show the size of the scatter, and not its extremes. */
  private static final double MARGIN = 3;

  private final Sample sample;
  private final int axis;
  private final double[] u;

  Jacobian(Sample sample, int axis, double[] u) {
    this.sample = sample;
    this.axis = axis;
    this.u = u;
  }

  /**
   * The least that a measure comes to, so that an error of differencing is no fault. It stops at an
   * estimate that gives at most {@code enough}, and is NaN if none gives a number.
   */
  double least(ToDoubleFunction<Matrix> measure, double enough) {
    double least = Double.NaN;
    Matrix best = null;
    for (Steps steps : allSteps()) {
      Matrix estimate = differences(steps);
      double value = measure.applyAsDouble(estimate);
      if (Double.isFinite(value) && !(least <= value)) {
        least = value;
        best = estimate;
      }
      if (least <= enough) {
        return least;
      }
    }
    return best != null && least - MARGIN * doubt(measure, best, least) <= enough ? enough : least;
  }

  /**
   * How far a measure moves with the error of the entries. Where waves all but coincide, as in a
   * gas at Mach 1000, that is a root of the error, and no step size avoids it.
   */
  private static double doubt(ToDoubleFunction<Matrix> measure, Matrix estimate, double value) {
    Random random = new Random(0);
    double doubt = 0;
    for (int n = 0; n < SHAKES; n++) {
      double change = Math.abs(measure.applyAsDouble(estimate.shaken(ENTRY_ERROR, random)) - value);
      doubt = Double.isFinite(change) ? Math.max(doubt, change) : doubt;
    }
    return doubt;
  }

  Matrix central(double step) {
    return differences(new Steps(sample.scaleAt(u), step, step));
  }

  /**
   * The size of the speeds a little way off. Where the speeds at u vanish, this is all that the
   * error of an estimate can be held against.
   */
  double nearbySpeed() {
    double[] scale = sample.scaleAt(u);
    return Stream.of(new Steps(scale, 0, NEARBY), new Steps(scale, NEARBY, 0))
        .mapToDouble(steps -> differences(steps).radius())
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }

  /** What the rounding of a flux with a large constant part does to a speed. */
  double noise() {
    double[] flux = sample.probe.flux(axis, u);
    double[] scale = sample.scaleAt(u);
    double noise = 0;
    for (int n = 0; n < u.length; n++) {
      noise = Math.max(noise, Math.ulp(flux[n]) / (1e-4 * scale[n]));
    }
    return noise;
  }

  private List<Steps> allSteps() {
    double[] usual = sample.scaleAt(u);
    double[] flux = sample.probe.flux(axis, u);
    double speed = sample.probe.speed(axis, u);
    // A state near vacuum needs steps of its own size.
    double[] own = new double[u.length];
    for (int n = 0; n < u.length; n++) {
      double size = Math.max(Math.abs(u[n]), Math.abs(flux[n] / speed));
      own[n] = size > 0 && size < usual[n] ? size : usual[n];
    }
    List<Steps> all = new ArrayList<>();
    for (double[] scale : List.of(usual, own)) {
      for (double step : new double[] {1e-5, 1e-4, 1e-7}) {
        all.add(new Steps(scale, step, step));
      }
    }
    // At a kink, the slope of either side will do.
    all.add(new Steps(usual, 0, 1e-7));
    all.add(new Steps(usual, 1e-7, 0));
    // From zero, a power such as h^(5/3) shows its slope only to a far smaller step.
    all.add(new Steps(usual, 0, 1e-60));
    return all;
  }

  private Matrix differences(Steps steps) {
    double[][] columns = new double[u.length][u.length];
    int evolved = sample.probe.evolved();
    double trace = 0;
    for (int n = 0; n < evolved; n++) {
      double[] above = u.clone();
      double[] below = u.clone();
      above[n] += steps.ahead() * steps.scale()[n];
      below[n] -= steps.back() * steps.scale()[n];
      double width = above[n] - below[n];
      double[] high = sample.probe.flux(axis, above);
      double[] low = sample.probe.flux(axis, below);
      Arrays.setAll(columns[n], row -> (high[row] - low[row]) / width);
      trace += columns[n][n];
    }
    // A field is no wave. With the mean speed, it widens no range of eigenvalues.
    for (int field = evolved; field < u.length; field++) {
      columns[field][field] = trace / evolved;
    }
    return new Matrix(columns);
  }
}
