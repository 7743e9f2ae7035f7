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

  /**
   * As above for two results, with three weights for one and then three for the other. Neither may
   * be an input.
   */
  void addToBoth(
      double[] one,
      double[] other,
      double[] base,
      double[] w,
      double[] a,
      double[] b,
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
   * {@code out = base +} one pass of a formula along x. Here {@code out} must not be {@code base}.
   */
  void addPairsAlongRow(
      double[] out, double[] base, Pairs pairs, int variable, int pass, int from, int to);

  /** {@code out =} one pass of a formula along y or z. */
  void pairsAcrossRows(double[] out, Pairs pairs, int variable, int pass, int from, int to);

  /**
   * {@code out = base +} one pass of two formulas along x and y that have the same weights. Each
   * weight multiplies the sum of both axes' pairs, which saves a quarter of the operations. Here
   * {@code out} must not be {@code base}.
   */
  void addSquarePairs(
      double[] out, double[] base, Pairs x, Pairs y, int variable, int pass, int from, int to);

  /**
   * Sets bit {@code i - from} of {@code marks} where the second difference in a window exceeds
   * {@code bound}, or {@code share} times the size of the middle point.
   */
  void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to);

  /**
   * Packs two waves at the runs of a row: {@code wu * u + wa * a} at one point around them, and
   * {@code wu * u - wa * a} at another. It may spoil a vector's worth of values after the last.
   */
  void packWaves(
      double[] out,
      Pairs cells,
      int variable,
      int forward,
      int backward,
      double wu,
      double wa,
      Runs runs);

  /** How many values are computed at once. */
  int lanes();

  /** Whether all values are finite and above a bound. */
  boolean areAbove(double bound, double[] row, int from, int to);

  /** The largest of {@code sign * row}, or NaN if a value is not finite. */
  double largest(double sign, double[] row, int from, int to);
}
