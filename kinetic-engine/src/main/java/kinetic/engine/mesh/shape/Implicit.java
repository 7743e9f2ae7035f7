package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import kinetic.api.Formula;
import kinetic.api.Points;

/** The region where a formula is negative. The formula need not be a distance, nor continuous. */
final class Implicit implements Shape {
  private static final int STRETCH = 128;

  /** The samples to a cell with which a line is searched for the surface. */
  private static final int SAMPLES = 2;

  private final Bounds bounds;
  private final Placement placement;
  private final Precision precision;
  private final RaySearch search;

  @SuppressWarnings("ThreadLocalUsage") // Each shape has a formula of its own.
  private final ThreadLocal<Sampler> samplers;

  Implicit(Supplier<Formula> formula, Bounds bounds, Placement placement, Precision precision) {
    this.bounds = bounds;
    this.placement = placement;
    this.precision = precision;
    samplers = ThreadLocal.withInitial(() -> new Sampler(formula.get()));
    search = new RaySearch(this::valueAt, precision);
  }

  /** One thread's formula and rows. */
  private static final class Sampler implements Points {
    private final Formula formula;
    private final double[][] coordinates = new double[3][STRETCH];
    private final double[] values = new double[STRETCH];

    Sampler(Formula formula) {
      this.formula = formula;
    }

    /** The values at {@code count} places on the line along an axis through a point. */
    double[] evaluate(
        Placement placement, int axis, double[] through, double[] places, int from, int count) {
      for (int own = 0; own < 3; own++) {
        for (int i = 0; i < count; i++) {
          double place = places[from + i];
          coordinates[own][i] =
              placement.undo(
                  own,
                  axis == 0 ? place : through[0],
                  axis == 1 ? place : through[1],
                  axis == 2 ? place : through[2]);
        }
      }
      formula.evaluate(this, values, 0, count);
      return values;
    }

    @Override
    public double[] coordinate(int axis) {
      return coordinates[axis];
    }

    @Override
    public double time() {
      return 0;
    }
  }

  private double valueAt(double[] point) {
    return samplers.get().evaluate(placement, 0, point, point, 0, 1)[0];
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public boolean contains(double[] point) {
    return valueAt(point) < 0;
  }

  @Override
  public void markRow(double[] xs, double y, double z, boolean[] inside) {
    for (int from = 0; from < xs.length; from += STRETCH) {
      int count = Math.min(STRETCH, xs.length - from);
      double[] values =
          samplers.get().evaluate(placement, 0, new double[] {0, y, z}, xs, from, count);
      for (int i = 0; i < count; i++) {
        inside[from + i] |= values[i] < 0;
      }
    }
  }

  @Override
  public void offerFeet(double[] point, Feet feet) {
    search.offerFeet(point, feet);
  }

  /**
   * Samples the line at multiples of a part of a cell. A thinner sheet is found where the values
   * dip towards it, and so not if the formula jumps.
   */
  @Override
  public void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts) {
    double step = precision.grid().spacing(axis) / SAMPLES;
    double first = Math.floor(from / step) - 1;
    double[] places = new double[(int) (Math.ceil(to / step) - first) + 2];
    Arrays.setAll(places, n -> (first + n) * step);
    double[] values = new double[places.length];
    for (int start = 0; start < places.length; start += STRETCH) {
      int count = Math.min(STRETCH, places.length - start);
      System.arraycopy(
          samplers.get().evaluate(placement, axis, through, places, start, count),
          0,
          values,
          start,
          count);
    }
    for (int n = 1; n < places.length; n++) {
      if ((values[n - 1] < 0) != (values[n] < 0)) {
        cuts.accept(root(axis, through, places[n - 1], places[n]));
      } else if (n + 1 < places.length && dips(values[n - 1], values[n], values[n + 1])) {
        double within = withinSheet(axis, through, places[n], step);
        if (!Double.isNaN(within)) {
          cuts.accept(root(axis, through, places[n - 1], within));
          cuts.accept(root(axis, through, within, places[n + 1]));
        }
      }
    }
  }

  private static boolean dips(double before, double here, double after) {
    return here >= 0 && here <= before && here <= after && 2 * here < Math.max(before, after);
  }

  /** Follows a dip down to a negative value, and returns NaN if it has none. */
  private double withinSheet(int axis, double[] through, double start, double width) {
    double place = start;
    double value = valueAt(Vectors.with(through, axis, place));
    for (double step = width / 2; step > precision.tie() && value >= 0; step /= 2) {
      double below = valueAt(Vectors.with(through, axis, place - step));
      double above = valueAt(Vectors.with(through, axis, place + step));
      if (Math.min(below, above) < value) {
        place += below < above ? -step : step;
        value = Math.min(below, above);
      }
    }
    return value < 0 ? place : Double.NaN;
  }

  /** Starts from the end that is inside, so that mirrored lines round alike. */
  private double root(int axis, double[] through, double a, double b) {
    double inside = contains(Vectors.with(through, axis, a)) ? a : b;
    double sign = inside == a ? 1 : -1;
    return inside
        + sign
            * search.crossing(
                Vectors.with(through, axis, inside), Vectors.axis(axis, sign), 0, b - a);
  }

  @Override
  public double entry(double[] outside, double[] inside) {
    double[] way = Vectors.minus(inside, outside);
    return search.crossing(outside, Vectors.unit(way), 0, Vectors.length(way))
        / Vectors.length(way);
  }
}
