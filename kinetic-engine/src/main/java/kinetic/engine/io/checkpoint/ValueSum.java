package kinetic.engine.io.checkpoint;

/**
 * A checksum of numbered values that is a plain sum modulo 2^64, so the sums of any parts of a grid
 * add up to that of the whole. Each term is SplitMix64's mix of a value's bits and its number. The
 * mix is one to one, so a change of a single value always shows.
 */
final class ValueSum {
  private ValueSum() {}

  /** The sum of a stretch of values, of which the first has the number {@code number}. */
  static long of(long number, double[] values, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      long z =
          Double.doubleToRawLongBits(values[i]) + (number + i - from + 1) * 0x9E3779B97F4A7C15L;
      z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
      z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
      sum += z ^ (z >>> 31);
    }
    return sum;
  }
}
