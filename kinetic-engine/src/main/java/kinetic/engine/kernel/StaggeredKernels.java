package kinetic.engine.kernel;

/**
 * Centred formulas between cells and faces, in plain loops. Each takes mirrored points together
 * first. {@link VectorStaggeredKernels} gives the same bits.
 */
public sealed class StaggeredKernels permits VectorStaggeredKernels {
  static final double TWENTY_FOURTH = 1.0 / 24;

  /**
   * {@code out = inner * (f[-1] + f[0]) + outer * (f[-2] + f[1])}. If the outer weight is 0, its
   * points are not read.
   */
  public void mean(double[] out, Window f, int v, double inner, double outer, int from, int to) {
    double[] b = f.row(v, -1), c = f.row(v, 0);
    int ob = f.offset(-1), oc = f.offset(0);
    for (int i = from; i < to; i++) {
      out[i] = (b[i + ob] + c[i + oc]) * inner;
    }
    if (outer != 0) {
      double[] a = f.row(v, -2), d = f.row(v, 1);
      int oa = f.offset(-2), od = f.offset(1);
      for (int i = from; i < to; i++) {
        out[i] += (a[i + oa] + d[i + od]) * outer;
      }
    }
  }

  /**
   * {@code out = inner * (f[next] - f[-1]) + outer * (f[next + 1] - f[-2])}, as {@link #mean}. It
   * is centred on a face if {@code next} is 0, and on point 0 if it is 1.
   */
  public void difference(
      double[] out, Window f, int v, int next, double inner, double outer, int from, int to) {
    double[] b = f.row(v, -1), c = f.row(v, next);
    int ob = f.offset(-1), oc = f.offset(next);
    for (int i = from; i < to; i++) {
      out[i] = (c[i + oc] - b[i + ob]) * inner;
    }
    if (outer != 0) {
      double[] a = f.row(v, -2), d = f.row(v, next + 1);
      int oa = f.offset(-2), od = f.offset(next + 1);
      for (int i = from; i < to; i++) {
        out[i] += (d[i + od] - a[i + oa]) * outer;
      }
    }
  }

  /**
   * {@link #mean} and the {@link #difference} at a face, from four points, with two weights each.
   */
  public void meanAndDifference(
      double[] mean, double[] difference, Window f, int v, double[] weights, int from, int to) {
    mean(mean, f, v, weights[0], weights[1], from, to);
    difference(difference, f, v, 0, weights[2], weights[3], from, to);
  }

  /**
   * Raises a value to half of the smaller of {@code f[-1]} and {@code f[0]}, unless that is
   * negative.
   */
  public void keepSign(double[] values, Window f, int v, int from, int to) {
    double[] b = f.row(v, -1), c = f.row(v, 0);
    int ob = f.offset(-1), oc = f.offset(0);
    for (int i = from; i < to; i++) {
      double floor = (c[i + oc] < b[i + ob] ? c[i + oc] : b[i + ob]) * 0.5;
      values[i] = floor >= 0 && values[i] < floor ? floor : values[i];
    }
  }

  /** {@code out = f[0] - (f[-1] - 2 f[0] + f[1]) / 24}, whose differences are of fourth order. */
  public void sharpen(double[] out, Window f, int v, int from, int to) {
    double[] a = f.row(v, -1), b = f.row(v, 0), c = f.row(v, 1);
    int oa = f.offset(-1), ob = f.offset(0), oc = f.offset(1);
    for (int i = from; i < to; i++) {
      out[i] = sharpened(a[i + oa], b[i + ob], c[i + oc]);
    }
  }

  private static double sharpened(double before, double middle, double after) {
    return middle + ((middle + middle) - (before + after)) * TWENTY_FOURTH;
  }

  /**
   * {@link #sharpen} and {@link #addDivergence} at once, on a row of a plane.
   *
   * @param y the points -1 to 2, none of them shifted
   */
  public void addSharpDivergence(
      double[] out,
      double[] base,
      double[] x,
      Window y,
      double[] weights,
      int v,
      int from,
      int to) {
    double[] y0 = y.row(v, -1), y1 = y.row(v, 0), y2 = y.row(v, 1), y3 = y.row(v, 2);
    for (int i = from; i < to; i++) {
      double dx = sharpened(x[i], x[i + 1], x[i + 2]) - sharpened(x[i - 1], x[i], x[i + 1]);
      double dy = sharpened(y1[i], y2[i], y3[i]) - sharpened(y0[i], y1[i], y2[i]);
      out[i] = base[i] + (dx * weights[0] + dy * weights[1]);
    }
  }

  /** {@code out = base + } the sum over the axes of {@code weight * (f[1] - f[0])}. */
  public void addDivergence(
      double[] out, double[] base, Window[] faces, double[] weights, int v, int from, int to) {
    for (int i = from; i < to; i++) {
      double sum = across(faces[0], v, i) * weights[0];
      for (int axis = 1; axis < faces.length; axis++) {
        sum += across(faces[axis], v, i) * weights[axis];
      }
      out[i] = base[i] + sum;
    }
  }

  private static double across(Window f, int v, int i) {
    return f.row(v, 1)[i + f.offset(1)] - f.row(v, 0)[i + f.offset(0)];
  }
}
