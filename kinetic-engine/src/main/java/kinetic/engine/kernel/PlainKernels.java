package kinetic.engine.kernel;

/** The kernels as plain loops: the definition of the vector ones, and what finishes their rows. */
public final class PlainKernels implements Kernels {
  @Override
  public void add(double[] out, double[] base, double wa, double[] a, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = base[i] + wa * a[i];
    }
  }

  @Override
  public void add(
      double[] out, double[] base, double wa, double[] a, double wb, double[] b, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = base[i] + (wa * a[i] + wb * b[i]);
    }
  }

  @Override
  public void add(
      double[] out,
      double[] base,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = base[i] + (wa * a[i] + wb * b[i] + wc * c[i]);
    }
  }

  @Override
  public void addToBoth(
      double[] one,
      double[] other,
      double[] base,
      double[] w,
      double[] a,
      double[] b,
      double[] c,
      int from,
      int to) {
    add(one, base, w[0], a, w[1], b, w[2], c, from, to);
    add(other, base, w[3], a, w[4], b, w[5], c, from, to);
  }

  @Override
  public void addDifference(
      double[] out,
      double[] base,
      double weight,
      double[] upper,
      int shift,
      double[] lower,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      out[i] = base[i] + weight * (upper[i + shift] - lower[i]);
    }
  }

  @Override
  public void faceValues(
      double[] out, Window f, int variable, Taps taps, int tap, int from, int to) {
    for (int i = from; i < to; i++) {
      double upwind = f.value(variable, 0, i);
      double sum = taps.weights[tap] * (f.value(variable, taps.points[tap], i) - upwind);
      for (int n = tap + 1; n < tap + POINTS_IN_PASS; n++) {
        sum += taps.weights[n] * (f.value(variable, taps.points[n], i) - upwind);
      }
      out[i] = (tap == 0 ? upwind : out[i]) + sum;
    }
  }

  @Override
  public void addPairsAlongRow(
      double[] out, double[] base, Pairs pairs, int variable, int pass, int from, int to) {
    // Small 1D runs end before the compiler has inlined anything, so their loop calls nothing.
    int n = pass * PAIRS_IN_PASS;
    int p1 = pairs.points[n], p2 = pairs.points[n + 1], p3 = pairs.points[n + 2];
    double c1 = pairs.central[n], c2 = pairs.central[n + 1], c3 = pairs.central[n + 2];
    double d1 = pairs.damping[n], d2 = pairs.damping[n + 1], d3 = pairs.damping[n + 2];
    double[] a = pairs.aRow(variable, 0), u = pairs.uRow(variable, 0);
    for (int i = from; i < to; i++) {
      double twice = 2 * u[i];
      double odd =
          c1 * (a[i + p1] - a[i - p1])
              + c2 * (a[i + p2] - a[i - p2])
              + c3 * (a[i + p3] - a[i - p3]);
      double even =
          d1 * (u[i + p1] + u[i - p1] - twice)
              + d2 * (u[i + p2] + u[i - p2] - twice)
              + d3 * (u[i + p3] + u[i - p3] - twice);
      out[i] = base[i] + (odd + even);
    }
  }

  @Override
  public void pairsAcrossRows(double[] out, Pairs pairs, int variable, int pass, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = sum(pairs, variable, pass, i);
    }
  }

  @Override
  public void addSquarePairs(
      double[] out, double[] base, Pairs x, Pairs y, int v, int pass, int from, int to) {
    double[] a = x.aRow(v, 0), u = x.uRow(v, 0);
    System.arraycopy(base, from, out, from, to - from);
    for (int n = pass * PAIRS_IN_PASS; n < (pass + 1) * PAIRS_IN_PASS; n++) {
      int p = x.points[n];
      double[] up = y.aRow(v, p), down = y.aRow(v, -p);
      for (int i = from; i < to; i++) {
        out[i] += x.central[n] * (a[i + p] - a[i - p] + (up[i] - down[i]));
      }
    }
    for (int n = pass * PAIRS_IN_PASS; n < (pass + 1) * PAIRS_IN_PASS; n++) {
      int p = x.points[n];
      double[] up = y.uRow(v, p), down = y.uRow(v, -p);
      for (int i = from; i < to; i++) {
        out[i] += x.damping[n] * (u[i + p] + u[i - p] + (up[i] + down[i]) - 4 * u[i]);
      }
    }
  }

  private static double sum(Pairs pairs, int variable, int pass, int i) {
    double twice = 2 * pairs.u(variable, 0, i);
    // Adding to minus zero changes no value, not even a zero's sign.
    double odd = -0.0;
    double even = -0.0;
    for (int n = pass * PAIRS_IN_PASS; n < (pass + 1) * PAIRS_IN_PASS; n++) {
      int p = pairs.points[n];
      odd += pairs.central[n] * (pairs.a(variable, p, i) - pairs.a(variable, -p, i));
      even += pairs.damping[n] * (pairs.u(variable, p, i) + pairs.u(variable, -p, i) - twice);
    }
    return odd + even;
  }

  @Override
  public void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to) {
    markRough(marks, u, variable, bound, share, from, from, to);
  }

  /** Marks the points from {@code start} on. */
  static void markRough(
      long[] marks,
      Window u,
      int variable,
      double bound,
      double share,
      int from,
      int start,
      int to) {
    for (int i = start; i < to; i++) {
      double middle = u.value(variable, 0, i);
      double bend = Math.abs(u.value(variable, -1, i) + u.value(variable, 1, i) - 2 * middle);
      if (bend > bound || bend > share * Math.abs(middle)) {
        marks[(i - from) / Long.SIZE] |= 1L << (i - from);
      }
    }
  }

  @Override
  public void packWaves(
      double[] out,
      Pairs cells,
      int variable,
      int forward,
      int backward,
      double wu,
      double wa,
      Runs runs) {
    packWaves(out, cells, variable, forward, backward, wu, wa, runs, 0);
  }

  /** Packs the runs from {@code first} on. */
  static void packWaves(
      double[] out,
      Pairs cells,
      int v,
      int forward,
      int backward,
      double wu,
      double wa,
      Runs runs,
      int first) {
    for (int run = first; run < runs.count; run++) {
      for (int n = 0; n < runs.lengths[run]; n++) {
        int i = runs.sources[run] + n, place = runs.places[run] + n;
        out[place] = wu * cells.u(v, forward, i) + wa * cells.a(v, forward, i);
        out[place + runs.lengths[run]] =
            wu * cells.u(v, backward, i) - wa * cells.a(v, backward, i);
      }
    }
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public boolean areAbove(double bound, double[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!(row[i] > bound && row[i] < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double largest(double sign, double[] row, int from, int to) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Double.isFinite(row[i]) ? sign * row[i] + 0.0 : Double.NaN);
    }
    return largest;
  }
}
