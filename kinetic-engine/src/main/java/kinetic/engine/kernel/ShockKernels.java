package kinetic.engine.kernel;

/**
 * The arithmetic of edges and two-wave fluxes, on {@code count} points. A row is often packed with
 * sections of that length, which are named from index {@code at} on. Both implementations give the
 * same bits, and mirrored data give mirrored results.
 */
public interface ShockKernels {
  /**
   * The limited parabola of each cell, from {@code w[first + p * stride]} with p from -2 to 2.
   *
   * @param out gets the sections: lower edge, upper edge, their mean
   */
  void parabolas(double[] w, int first, int stride, double[] out, int at, int count);

  /**
   * The value at the face between the points 0 and 1 of {@code w[first + p * stride]}, within the
   * bounds of Suresh and Huynh. The stride may be negative.
   *
   * @param weights those of the points -2, -1, 1 and 2, on their differences from point 0
   */
  void boundedEdges(
      double[] w, int first, int stride, double[] weights, double[] out, int at, int count);

  /**
   * With {@code bend = A(centre) - A(mean)}, replaces the mean and the centre by {@code centre + k
   * bend} and {@code centre - k bend}.
   *
   * @param u the sections: lower edge, upper edge, mean, centre
   * @param flux their fluxes
   */
  void probes(double[] u, double[] flux, double k, int at, int count);

  /**
   * Moves the edges half a step in time, to {@code out[at]} and to {@code out[upperAt]}.
   *
   * @param u the sections: lower edge, upper edge, the two probes
   * @param flux their fluxes
   */
  void halfStep(double[] u, double[] flux, double k, double[] out, int at, int upperAt, int count);

  /**
   * From the speeds at {@code left} and {@code right}, the weights of the two-wave flux.
   *
   * @param out gets the sections, from index 0: those of A(left), A(right) and right - left
   * @return the largest size of a speed, of those that are not NaN
   */
  double twoWaveWeights(
      double[] slowest, double[] fastest, int left, int right, double[] out, int count);

  /** The two-wave flux, from those weights. */
  void twoWaveFlux(
      double[] u,
      double[] flux,
      int left,
      int right,
      double[] weights,
      double[] out,
      int at,
      int count);

  /**
   * {@code out[i] = u[i] - k (flux[i + stride] - flux[i])}.
   *
   * @return whether all results are finite
   */
  boolean update(double[] u, double[] flux, int stride, double k, double[] out, int from, int to);

  /**
   * Raises {@code level[i]} to {@code min(own[i], share * min(below[i - stride], above[i +
   * stride]))}, from {@code floor[i] * floorShare}.
   */
  void raiseLevels(
      double[] floor,
      double floorShare,
      double[] own,
      double share,
      double[] below,
      double[] above,
      int stride,
      double[] level,
      int from,
      int to);

  /**
   * Sets bit n of the result where {@code a[one + n]} or {@code a[other + n]} is not above {@code
   * share} times the other, for at most 64 values of n.
   */
  long unlike(double[] a, int one, int other, double share, int count);

  /** The first index at which {@code a > b} is false, or else {@code to}. */
  int firstNotAbove(double[] a, double[] b, int from, int to);

  /**
   * Sets bit {@code i - from} of {@code marks} where the fourth difference in a window exceeds
   * {@code bound}, or {@code share} times the middle point, or is NaN. A share that is NaN sets no
   * limit.
   */
  void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to);

  /**
   * Packs the states at the runs of a row: a section for each of {@code points} points from {@code
   * first} on, {@code stride} apart. It may spoil less than a vector after each.
   */
  void packCells(
      Pairs cells,
      int variable,
      int first,
      int points,
      Runs runs,
      double[] out,
      int at,
      int stride);

  /**
   * Packs the linear flux at the lower (side 0) or upper faces of the runs of a row. With the
   * points p and q on the two sides, it is the sum of {@code central (a[p] + a[q]) + lambda damping
   * (u[p] - u[q])}.
   */
  void packLinearFlux(
      Pairs cells,
      int variable,
      int side,
      double[] central,
      double[] damping,
      double lambda,
      Runs runs,
      double[] out);

  /** How many values are computed at once. */
  int lanes();
}
