package kinetic.engine.kernel;

/**
 * The shock kernels as plain loops: the definition of the vector ones, and what finishes their
 * rows.
 */
public final class PlainShockKernels implements ShockKernels {
  /**
   * The fifth-order edges are w +- slope + curve. These weigh the sums, and the differences, of the
   * two near and the two far steps between cells.
   */
  static final double NEAR_SLOPE = 35.0 / 120,
      FAR_SLOPE = -5.0 / 120,
      NEAR_CURVE = 13.0 / 120,
      FAR_CURVE = -1.0 / 120;

  /** A parabola is left alone where three neighbouring bends agree within this factor. */
  static final double EVEN_BENDS = 2.5;

  @Override
  public void parabolas(double[] w, int first, int stride, double[] out, int at, int count) {
    parabolas(w, first, stride, out, at, count, 0);
  }

  static void parabolas(
      double[] w, int first, int stride, double[] out, int at, int count, int start) {
    for (int n = start; n < count; n++) {
      int i = first + n;
      double below = w[i] - w[i - stride], above = w[i + stride] - w[i];
      double farBelow = w[i - stride] - w[i - 2 * stride],
          farAbove = w[i + 2 * stride] - w[i + stride];
      double bend = above - below, turn = Math.copySign(1, bend), size = Math.abs(bend);
      double slope = (below + above) * NEAR_SLOPE + (farBelow + farAbove) * FAR_SLOPE;
      double curve = bend * NEAR_CURVE + (farAbove - farBelow) * FAR_CURVE;
      double up = slope + curve, down = slope - curve;

      // These give twice the lesser and the greater of the bends beside, with no comparison.
      double before = below - farBelow, after = farAbove - above;
      double sum = (before + after) * turn, gap = Math.abs(before - after);
      double allowed = (sum - gap) * EVEN_BENDS, most = sum + gap;
      if (!(most < allowed && most < size * (2 * EVEN_BENDS) && size + size < allowed)) {
        double sign = Math.copySign(1, above);
        double rise = min(up * sign, Math.abs(above)), fall = min(down * sign, below * sign);
        double limitedRise = min(rise, fall + fall);
        up = 0 < limitedRise ? limitedRise * sign : 0;
        down = 0 < limitedRise ? min(fall, rise + rise) * sign : 0;
      }
      double lower = w[i] - down, upper = w[i] + up;
      out[at + n] = lower;
      out[at + count + n] = upper;
      out[at + 2 * count + n] = (lower + upper) * 0.5;
    }
  }

  /** Works on the differences from point 0, so that a constant stays one to the last bit. */
  @Override
  public void boundedEdges(
      double[] w, int first, int stride, double[] weights, double[] out, int at, int count) {
    for (int n = 0; n < count; n++) {
      int i = first + n;
      double farBehind = w[i - 2 * stride] - w[i], behind = w[i - stride] - w[i];
      double ahead = w[i + stride] - w[i], farAhead = w[i + 2 * stride] - w[i];
      double value =
          (farBehind * weights[0] + behind * weights[1])
              + (ahead * weights[2] + farAhead * weights[3]);
      double bend = behind + ahead;
      double median = (ahead - faceBend(bend, farAhead - (ahead + ahead))) * 0.5;
      double curved = faceBend(bend, farBehind - (behind + behind)) * (4.0 / 3) - behind * 0.5;
      out[at + n] = w[i] + clip(clip(value, ahead, median), behind * -2, curved);
    }
  }

  /** minmod(a, b, 4a - b, 4b - a). */
  private static double faceBend(double a, double b) {
    double sign = a < 0 ? -1 : 1, own = Math.abs(a), other = b * sign;
    double least = own < other ? own : other, most = own < other ? other : own;
    double size = min(least * 4 - most, least);
    return size * (0 < size ? sign : 0);
  }

  /** Clips to the interval that 0, a and b span. */
  private static double clip(double value, double a, double b) {
    double low = a < b ? a : b, high = a < b ? b : a;
    return max(min(value, max(high, 0)), min(low, 0));
  }

  /** Unlike {@link Math#min}, this is a comparison and a blend, as in the vector code. */
  private static double min(double a, double b) {
    return b < a ? b : a;
  }

  private static double max(double a, double b) {
    return a < b ? b : a;
  }

  @Override
  public void probes(double[] u, double[] flux, double k, int at, int count) {
    probes(u, flux, k, at, count, 0);
  }

  static void probes(double[] u, double[] flux, double k, int at, int count, int start) {
    for (int n = start; n < count; n++) {
      int mean = at + 2 * count + n, centre = mean + count;
      double bend = (flux[centre] - flux[mean]) * k;
      u[mean] = u[centre] + bend;
      u[centre] -= bend;
    }
  }

  @Override
  public void halfStep(
      double[] u, double[] flux, double k, double[] out, int at, int upperAt, int count) {
    halfStep(u, flux, k, out, at, upperAt, count, 0);
  }

  static void halfStep(
      double[] u,
      double[] flux,
      double k,
      double[] out,
      int at,
      int upperAt,
      int count,
      int start) {
    for (int n = start; n < count; n++) {
      int lower = at + n, upper = lower + count, plus = upper + count, minus = plus + count;
      double drift = ((flux[upper] - flux[lower]) * 0.5 + (flux[plus] - flux[minus])) * k;
      double bend = (u[plus] - u[minus]) * 1.5;
      out[lower] = u[lower] - (drift + bend);
      out[upperAt + n] = u[upper] - (drift - bend);
    }
  }

  @Override
  public double twoWaveWeights(
      double[] slowest, double[] fastest, int left, int right, double[] out, int count) {
    return twoWaveWeights(slowest, fastest, left, right, out, count, 0);
  }

  static double twoWaveWeights(
      double[] slowest, double[] fastest, int left, int right, double[] out, int count, int start) {
    double largest = 0;
    for (int n = start; n < count; n++) {
      // Zero, or NaN if a speed is, which the comparisons would drop.
      double spoilt = (fastest[left + n] + fastest[right + n]) * 0;
      double a = min(min(slowest[left + n], slowest[right + n]), 0);
      double b = max(max(fastest[left + n], fastest[right + n]), 0);
      largest = max(largest, max(b, -a) + spoilt);
      double width = b - a + spoilt, inverse = 1 / width;
      boolean still = width < Double.MIN_NORMAL;
      out[n] = still ? 0.5 : b * inverse;
      out[count + n] = still ? 0.5 : -a * inverse;
      out[2 * count + n] = still ? 0 : a * b * inverse;
    }
    return largest;
  }

  @Override
  public void twoWaveFlux(
      double[] u,
      double[] flux,
      int left,
      int right,
      double[] weights,
      double[] out,
      int at,
      int count) {
    twoWaveFlux(u, flux, left, right, weights, out, at, count, 0);
  }

  static void twoWaveFlux(
      double[] u,
      double[] flux,
      int left,
      int right,
      double[] weights,
      double[] out,
      int at,
      int count,
      int start) {
    for (int n = start; n < count; n++) {
      double carried = flux[left + n] * weights[n] + flux[right + n] * weights[count + n];
      out[at + n] = carried + (u[right + n] - u[left + n]) * weights[2 * count + n];
    }
  }

  @Override
  public boolean update(
      double[] u, double[] flux, int stride, double k, double[] out, int from, int to) {
    boolean finite = true;
    for (int i = from; i < to; i++) {
      out[i] = u[i] - (flux[i + stride] - flux[i]) * k;
      finite &= Double.isFinite(out[i]);
    }
    return finite;
  }

  @Override
  public void raiseLevels(
      double[] floor,
      double floorShare,
      double[] own,
      double share,
      double[] below,
      double[] above,
      int stride,
      double[] level,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      level[i] =
          max(
              floor[i] * floorShare,
              min(own[i], min(below[i - stride], above[i + stride]) * share));
    }
  }

  @Override
  public long unlike(double[] a, int one, int other, double share, int count) {
    long marks = 0;
    for (int n = 0; n < count; n++) {
      boolean alike = a[one + n] * share < a[other + n] && a[other + n] * share < a[one + n];
      marks |= (alike ? 0L : 1L) << n;
    }
    return marks;
  }

  @Override
  public int firstNotAbove(double[] a, double[] b, int from, int to) {
    int i = from;
    while (i < to && b[i] < a[i]) {
      i++;
    }
    return i;
  }

  @Override
  public void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to) {
    markRough(marks, u, variable, bound, share, from, from, to);
  }

  static void markRough(
      long[] marks, Window u, int v, double bound, double share, int from, int start, int to) {
    if (start == to) {
      return;
    }
    double[] farBelow = u.row(v, -2), below = u.row(v, -1), here = u.row(v, 0);
    double[] above = u.row(v, 1), farAbove = u.row(v, 2);
    int step = u.offset(1) - u.offset(0);
    for (int i = start, at = start + u.offset(0); i < to; i++, at++) {
      double middle = here[at];
      double far = farBelow[at - 2 * step] + farAbove[at + 2 * step];
      double near = below[at - step] + above[at + step];
      double fourth = Math.abs(far - near * 4 + middle * 6);
      if (!(fourth <= bound) || middle * share < fourth) {
        marks[(i - from) / Long.SIZE] |= 1L << (i - from);
      }
    }
  }

  @Override
  public void packCells(
      Pairs cells,
      int variable,
      int first,
      int points,
      Runs runs,
      double[] out,
      int at,
      int stride) {
    packCells(cells, variable, first, points, runs, out, at, stride, 0);
  }

  static void packCells(
      Pairs cells,
      int v,
      int first,
      int points,
      Runs runs,
      double[] out,
      int at,
      int stride,
      int firstRun) {
    for (int run = firstRun; run < runs.count; run++) {
      for (int p = 0; p < points; p++) {
        for (int n = 0; n < runs.lengths[run]; n++) {
          out[at + p * stride + runs.start(run) + n] = cells.u(v, first + p, runs.sources[run] + n);
        }
      }
    }
  }

  @Override
  public void packLinearFlux(
      Pairs cells,
      int variable,
      int side,
      double[] central,
      double[] damping,
      double lambda,
      Runs runs,
      double[] out) {
    packLinearFlux(cells, variable, side, central, damping, lambda, runs, out, 0);
  }

  static void packLinearFlux(
      Pairs cells,
      int v,
      int side,
      double[] central,
      double[] damping,
      double lambda,
      Runs runs,
      double[] out,
      int firstRun) {
    for (int run = firstRun; run < runs.count; run++) {
      for (int n = 0; n < runs.lengths[run]; n++) {
        int i = runs.sources[run] + n;
        double sum = 0;
        for (int m = 0; m < central.length; m++) {
          int p = side + m, q = side - 1 - m;
          sum +=
              (cells.a(v, p, i) + cells.a(v, q, i)) * central[m]
                  + (cells.u(v, p, i) - cells.u(v, q, i)) * (lambda * damping[m]);
        }
        out[runs.start(run) + n] = sum;
      }
    }
  }

  @Override
  public int lanes() {
    return 1;
  }
}
