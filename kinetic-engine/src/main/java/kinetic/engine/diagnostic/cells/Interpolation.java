package kinetic.engine.diagnostic.cells;

/**
 * The value at one place on an axis, from a cubic through the nearest cells. It stays between the
 * two cells around the place, except as far as an even curvature shows a smooth extremum there.
 */
public final class Interpolation {
  /** How far from the nearest cell the others lie, where the stencil does not lean. */
  public static final int REACH = 3;

  private static final int NODES = 4;

  /** A place that is this close to a centre, in cells, is that centre. */
  static final double SLACK = 1e-9;

  /** Differences that vary by this factor across the stencil are no sign of smoothness. */
  private static final double UNEVEN = 4;

  private final int nearest;
  private final int first;
  private final int count;

  /** The cell below the place, and the first of the cubic's, counted from {@link #first}. */
  private final int below;

  private final int firstNode;
  private final double[] weights;
  private final double share;

  /** Takes the place in cells, where the centre of the first is 0. */
  public Interpolation(Axis axis, double place) {
    nearest = Math.clamp(Math.round(place), 0, axis.cells() - 1);
    boolean atCentre = axis.cells() == 1 || Math.abs(place - nearest) < SLACK;
    int cell = atCentre ? nearest : (int) Math.floor(place);
    first = atCentre ? cell : axis.first(cell + 1 - REACH);
    count = atCentre ? 1 : axis.end(cell + 1 + REACH) - first;
    below = cell - first;
    share = place - cell;
    weights = new double[Math.min(NODES, count)];
    firstNode = Math.clamp(below - 1, 0, count - weights.length);
    double at = below - firstNode + share;
    for (int node = 0; node < weights.length; node++) {
      weights[node] = 1;
      for (int other = 0; other < weights.length; other++) {
        weights[node] *= other == node ? 1 : (at - other) / (node - other);
      }
    }
  }

  /** The cell of the grid that holds the place. */
  public int nearest() {
    return nearest;
  }

  /** The first of the cells that it needs. */
  public int first() {
    return first;
  }

  /** How many cells it needs. */
  public int count() {
    return count;
  }

  /** Interpolates the values of these cells, which start at index {@code at}. */
  public double of(double[] f, int at) {
    if (count == 1) {
      return f[at];
    }
    double cubic = 0;
    for (int node = 0; node < weights.length; node++) {
      cubic += weights[node] * f[at + firstNode + node];
    }
    double curvature = evenDifference(f, at, 2);
    if (below < 0 || below == count - 1) {
      // Between the last centre and the boundary, the value may go on as a smooth one would.
      double last = f[at + Math.max(0, below)];
      double room = Math.abs(evenDifference(f, at, 1)) + 2 * Math.abs(curvature);
      return Double.isFinite(cubic) ? within(cubic, last - room, last + room) : last;
    }
    double left = f[at + below];
    double right = f[at + below + 1];
    if (!Double.isFinite(cubic)) {
      return (1 - share) * left + share * right;
    }
    // A parabola bulges by an eighth of its second difference at most.
    return within(
        cubic,
        Math.min(left, right) - Math.max(0, curvature) / 8,
        Math.max(left, right) - Math.min(0, curvature) / 8);
  }

  /**
   * Three times the first or second differences if they are all alike, falling to 0 as they grow
   * uneven or change their sign.
   */
  private double evenDifference(double[] f, int at, int order) {
    double least = Double.POSITIVE_INFINITY;
    double largest = Double.NEGATIVE_INFINITY;
    for (int n = at; n < at + count - order; n++) {
      double difference = order == 1 ? f[n + 1] - f[n] : (f[n] + f[n + 2]) - 2 * f[n + 1];
      least = Math.min(least, difference);
      largest = Math.max(largest, difference);
    }
    if (!Double.isFinite(least + largest)) {
      return 0;
    }
    return Math.max(0, UNEVEN * least - largest) + Math.min(0, UNEVEN * largest - least);
  }

  private static double within(double value, double least, double largest) {
    return Math.max(least, Math.min(largest, value));
  }
}
