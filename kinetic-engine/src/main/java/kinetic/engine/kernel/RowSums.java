package kinetic.engine.kernel;

/** A {@link Combination} of all variables at once, with the same weights and the same bits. */
public final class RowSums {
  private final Kernels kernels;
  private final double[] weights;
  private final double[][][] terms;
  private int size;

  public RowSums(Kernels kernels, int mostTerms) {
    this.kernels = kernels;
    weights = new double[mostTerms];
    terms = new double[mostTerms][][];
  }

  public void plus(double weight, double[][] rows) {
    weights[size] = weight;
    terms[size++] = rows;
  }

  /** Writes {@code base} plus the sum of the terms, and forgets them. */
  public void into(double[][] out, double[][] base, int from, int to) {
    for (int v = 0; size == 0 && v < out.length; v++) {
      System.arraycopy(base[v], from, out[v], from, to - from);
    }
    for (int n = 0; n < size; n += 3) {
      add(n, out, n == 0 ? base : out, from, to);
    }
    size = 0;
  }

  private void add(int n, double[][] out, double[][] base, int from, int to) {
    double[] w = weights;
    double[][][] t = terms;
    for (int v = 0; v < out.length; v++) {
      switch (size - n) {
        case 1 -> kernels.add(out[v], base[v], w[n], t[n][v], from, to);
        case 2 -> kernels.add(out[v], base[v], w[n], t[n][v], w[n + 1], t[n + 1][v], from, to);
        default ->
            kernels.add(
                out[v],
                base[v],
                w[n],
                t[n][v],
                w[n + 1],
                t[n + 1][v],
                w[n + 2],
                t[n + 2][v],
                from,
                to);
      }
    }
  }
}
