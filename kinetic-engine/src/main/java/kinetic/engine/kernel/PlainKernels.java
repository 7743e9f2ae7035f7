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
  public void addPairs(
      double[] out,
      double[] base,
      Window a,
      Window u,
      int variable,
      Taps central,
      Taps damping,
      int tap,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      double twice = 2 * u.value(variable, 0, i);
      // Adding to minus zero changes no value, not even a zero's sign.
      double odd = -0.0;
      double even = -0.0;
      for (int n = tap; n < tap + PAIRS_IN_PASS; n++) {
        int p = central.points[n];
        odd += central.weights[n] * (a.value(variable, p, i) - a.value(variable, -p, i));
        even += damping.weights[n] * (u.value(variable, p, i) + u.value(variable, -p, i) - twice);
      }
      out[i] = base[i] + (odd + even);
    }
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
