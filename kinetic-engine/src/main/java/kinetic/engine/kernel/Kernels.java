package kinetic.engine.kernel;

/**
 * The arithmetic on rows that the solver is built from. Both implementations give the same bits:
 * they use one order of operations, and no fused multiply-add. {@code out} may be {@code base}.
 */
public interface Kernels {
  int POINTS_IN_PASS = 4;
  int PAIRS_IN_PASS = 3;

  /** {@code out = base + wa * a}. */
  void add(double[] out, double[] base, double wa, double[] a, int from, int to);

  /** {@code out = base + (wa * a + wb * b)}. */
  void add(
      double[] out, double[] base, double wa, double[] a, double wb, double[] b, int from, int to);

  /** {@code out = base + (wa * a + wb * b + wc * c)}. */
  void add(
      double[] out,
      double[] base,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      int from,
      int to);

  /** {@code out[i] = base[i] + weight * (upper[i + shift] - lower[i])}. */
  void addDifference(
      double[] out,
      double[] base,
      double weight,
      double[] upper,
      int shift,
      double[] lower,
      int from,
      int to);

  /**
   * {@code out = base + sum of w[p] * (f[p] - f[0])} over the pass of taps that starts at {@code
   * tap}. The first pass adds to {@code f[0]}, and later ones to {@code out}.
   */
  void faceValues(double[] out, Window f, int variable, Taps taps, int tap, int from, int to);

  /**
   * {@code out = base + sum of central[p] * (a[p] - a[-p]) + damping[p] * (u[p] + u[-p] - 2 u[0])}
   * over the pass of taps that starts at {@code tap}. Both windows have the origin 0.
   */
  void addPairs(
      double[] out,
      double[] base,
      Window a,
      Window u,
      int variable,
      Taps central,
      Taps damping,
      int tap,
      int from,
      int to);

  /** The largest of {@code sign * row}, or NaN if a value is not finite. */
  double largest(double sign, double[] row, int from, int to);
}
