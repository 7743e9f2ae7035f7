package kinetic.engine.method.shock;

/**
 * How far to flatten a cell inside a shock that moves slowly over the grid. A sharp one sheds a
 * wave each time it passes to the next cell, and those waves would stripe the gas behind it.
 * Colella and Woodward flatten their parabolas for the same reason; this rule needs only speeds.
 */
final class SlowShocks {
  /** So many cells on either side span a shock, also from a cell at its end. */
  static final int REACH = 2;

  /** A compression below this, in units of the speed of sound, is no shock yet. */
  private static final double WEAKEST = 0.1;

  private static final double FLATTEST = 0.75;

  /** Against the fastest wave nearby, a shock this fast is left alone, and half of it is slow. */
  private static final double FAST = 0.5;

  private SlowShocks() {}

  /**
   * The share of the way from its edges to its own state, for a cell with neighbours {@code stride}
   * away. Without signed speeds it is 0: that flux is diffusive enough.
   */
  static double flattening(double[] slowest, double[] fastest, int i, int stride) {
    double gain =
        (slowest[i - stride] - slowest[i + stride]) + (fastest[i - stride] - fastest[i + stride]);
    double width = fastest[i] - slowest[i];
    if (!(gain > WEAKEST * width)) {
      return 0;
    }
    int below = i - REACH * stride, above = i + REACH * stride;
    double slowGain = slowest[below] - slowest[above], fastGain = fastest[below] - fastest[above];
    // The shock belongs to the waves that converge most, and moves at about their mean speed.
    double slow = Math.abs(slowest[below] + slowest[above]) / 2;
    double fast = Math.abs(fastest[below] + fastest[above]) / 2;
    double shock = slowGain == fastGain ? Math.min(slow, fast) : slowGain > fastGain ? slow : fast;
    double top =
        Math.max(
            -Math.min(slowest[below], slowest[above]), Math.max(fastest[below], fastest[above]));
    double slowness = Math.clamp(2 - 2 * shock / (FAST * top), 0, 1);
    return slowness * Math.min(2 * (gain / width - WEAKEST), FLATTEST);
  }
}
