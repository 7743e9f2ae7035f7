package kinetic.engine.kernel;

import java.util.Arrays;

/** A weighted sum of rows, collected term by term and then computed in few passes. */
public final class Combination {
  private final Kernels kernels;
  private final double[] zeros;
  private double[] weights = new double[4];
  private double[][] rows = new double[4][];
  private int size;

  public Combination(Kernels kernels, int rowLength) {
    this.kernels = kernels;
    zeros = new double[rowLength];
  }

  /** A row of zeros, not to be written. */
  public double[] zeros() {
    return zeros;
  }

  public Combination plus(double weight, double[] row) {
    if (size == rows.length) {
      weights = Arrays.copyOf(weights, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
    }
    weights[size] = weight;
    rows[size++] = row;
    return this;
  }

  /** Writes the sum of the terms, and forgets them. */
  public void into(double[] out, int from, int to) {
    into(out, zeros, from, to);
  }

  /** Writes {@code base} plus the sum of the terms, and forgets them. */
  public void into(double[] out, double[] base, int from, int to) {
    if (size == 0) {
      System.arraycopy(base, from, out, from, to - from);
    }
    double[] w = weights;
    for (int n = 0; n < size; n += 3) {
      double[] start = n == 0 ? base : out;
      switch (size - n) {
        case 1 -> kernels.add(out, start, w[n], rows[n], from, to);
        case 2 -> kernels.add(out, start, w[n], rows[n], w[n + 1], rows[n + 1], from, to);
        default ->
            kernels.add(
                out, start, w[n], rows[n], w[n + 1], rows[n + 1], w[n + 2], rows[n + 2], from, to);
      }
    }
    size = 0;
  }
}
