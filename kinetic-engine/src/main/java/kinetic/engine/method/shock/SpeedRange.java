package kinetic.engine.method.shock;

/**
 * Judges a state by the wave speeds of a cell and its two neighbours. A state that is admissible
 * can still be far too fast, since a speed is often a ratio of two small amounts.
 */
final class SpeedRange {
  private SpeedRange() {}

  /**
   * Whether a state's speeds leave those of the cells {@code i - stride} to {@code i + stride} by
   * more than a share of their range.
   *
   * @param cells the rows of the slowest and of the fastest speeds
   */
  static boolean isLeft(
      double[][] cells, int i, int stride, double share, double slowest, double fastest) {
    double low = Math.min(cells[0][i], Math.min(cells[0][i - stride], cells[0][i + stride]));
    double high = Math.max(cells[1][i], Math.max(cells[1][i - stride], cells[1][i + stride]));
    double margin = share * (high - low);
    return slowest < low - margin || fastest > high + margin;
  }
}
