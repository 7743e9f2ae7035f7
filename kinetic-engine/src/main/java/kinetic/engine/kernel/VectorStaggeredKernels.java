package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.VectorCode;

/** {@link StaggeredKernels} in the Vector API. The plain loops finish each row. */
public final class VectorStaggeredKernels extends StaggeredKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();

  @Override
  public void mean(double[] out, Window f, int v, double inner, double outer, int from, int to) {
    int end = endOfVectors(from, to);
    if (outer == 0) {
      meanOfTwo(out, f, v, inner, from, end);
    } else {
      meanOfFour(out, f, v, inner, outer, from, end);
    }
    if (end < to) {
      super.mean(out, f, v, inner, outer, end, to);
    }
  }

  private static void meanOfTwo(double[] out, Window f, int v, double inner, int from, int end) {
    double[] b = f.row(v, -1), c = f.row(v, 0);
    int ob = f.offset(-1), oc = f.offset(0);
    for (int i = from; i < end; i += LANES) {
      fromArray(S, b, i + ob).add(fromArray(S, c, i + oc)).mul(inner).intoArray(out, i);
    }
  }

  private static void meanOfFour(
      double[] out, Window f, int v, double inner, double outer, int from, int end) {
    double[] a = f.row(v, -2), b = f.row(v, -1), c = f.row(v, 0), d = f.row(v, 1);
    int oa = f.offset(-2), ob = f.offset(-1), oc = f.offset(0), od = f.offset(1);
    for (int i = from; i < end; i += LANES) {
      DoubleVector far = fromArray(S, a, i + oa).add(fromArray(S, d, i + od)).mul(outer);
      fromArray(S, b, i + ob).add(fromArray(S, c, i + oc)).mul(inner).add(far).intoArray(out, i);
    }
  }

  @Override
  public void difference(
      double[] out, Window f, int v, int next, double inner, double outer, int from, int to) {
    int end = endOfVectors(from, to);
    if (outer == 0) {
      differenceOfTwo(out, f, v, next, inner, from, end);
    } else {
      differenceOfFour(out, f, v, next, inner, outer, from, end);
    }
    if (end < to) {
      super.difference(out, f, v, next, inner, outer, end, to);
    }
  }

  private static void differenceOfTwo(
      double[] out, Window f, int v, int next, double inner, int from, int end) {
    double[] b = f.row(v, -1), c = f.row(v, next);
    int ob = f.offset(-1), oc = f.offset(next);
    for (int i = from; i < end; i += LANES) {
      fromArray(S, c, i + oc).sub(fromArray(S, b, i + ob)).mul(inner).intoArray(out, i);
    }
  }

  private static void differenceOfFour(
      double[] out, Window f, int v, int next, double inner, double outer, int from, int end) {
    double[] a = f.row(v, -2), b = f.row(v, -1), c = f.row(v, next), d = f.row(v, next + 1);
    int oa = f.offset(-2), ob = f.offset(-1), oc = f.offset(next), od = f.offset(next + 1);
    for (int i = from; i < end; i += LANES) {
      DoubleVector far = fromArray(S, d, i + od).sub(fromArray(S, a, i + oa)).mul(outer);
      fromArray(S, c, i + oc).sub(fromArray(S, b, i + ob)).mul(inner).add(far).intoArray(out, i);
    }
  }

  @Override
  public void meanAndDifference(
      double[] mean, double[] difference, Window f, int v, double[] weights, int from, int to) {
    double[] ra = f.row(v, -2), rb = f.row(v, -1), rc = f.row(v, 0), rd = f.row(v, 1);
    int oa = f.offset(-2), ob = f.offset(-1), oc = f.offset(0), od = f.offset(1);
    double near = weights[0], far = weights[1], inner = weights[2], outer = weights[3];
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector a = fromArray(S, ra, i + oa), b = fromArray(S, rb, i + ob);
      DoubleVector c = fromArray(S, rc, i + oc), d = fromArray(S, rd, i + od);
      b.add(c).mul(near).add(a.add(d).mul(far)).intoArray(mean, i);
      c.sub(b).mul(inner).add(d.sub(a).mul(outer)).intoArray(difference, i);
    }
    if (end < to) {
      super.meanAndDifference(mean, difference, f, v, weights, end, to);
    }
  }

  @Override
  public void keepSign(double[] values, Window f, int v, int from, int to) {
    double[] b = f.row(v, -1), c = f.row(v, 0);
    int ob = f.offset(-1), oc = f.offset(0);
    int end = VectorCode.paysWithMasks(LANES) ? endOfVectors(from, to) : from;
    for (int i = from; i < end; i += LANES) {
      DoubleVector before = fromArray(S, b, i + ob), after = fromArray(S, c, i + oc);
      DoubleVector floor = before.blend(after, after.lt(before)).mul(0.5);
      DoubleVector value = fromArray(S, values, i);
      value
          .blend(floor, floor.compare(VectorOperators.GE, 0).and(value.lt(floor)))
          .intoArray(values, i);
    }
    super.keepSign(values, f, v, end, to);
  }

  @Override
  public void sharpen(double[] out, Window f, int v, int from, int to) {
    double[] a = f.row(v, -1), b = f.row(v, 0), c = f.row(v, 1);
    int oa = f.offset(-1), ob = f.offset(0), oc = f.offset(1);
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector middle = fromArray(S, b, i + ob);
      DoubleVector sides = fromArray(S, a, i + oa).add(fromArray(S, c, i + oc));
      middle.add(middle.add(middle).sub(sides).mul(TWENTY_FOURTH)).intoArray(out, i);
    }
    if (end < to) {
      super.sharpen(out, f, v, end, to);
    }
  }

  @Override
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
    double wx = weights[0], wy = weights[1];
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector b = fromArray(S, x, i), c = fromArray(S, x, i + 1);
      DoubleVector lower = b.add(b.add(b).sub(fromArray(S, x, i - 1).add(c)).mul(TWENTY_FOURTH));
      DoubleVector upper = c.add(c.add(c).sub(b.add(fromArray(S, x, i + 2))).mul(TWENTY_FOURTH));
      DoubleVector dx = upper.sub(lower).mul(wx);
      b = fromArray(S, y1, i);
      c = fromArray(S, y2, i);
      lower = b.add(b.add(b).sub(fromArray(S, y0, i).add(c)).mul(TWENTY_FOURTH));
      upper = c.add(c.add(c).sub(b.add(fromArray(S, y3, i))).mul(TWENTY_FOURTH));
      fromArray(S, base, i).add(dx.add(upper.sub(lower).mul(wy))).intoArray(out, i);
    }
    super.addSharpDivergence(out, base, x, y, weights, v, end, to);
  }

  @Override
  public void addDivergence(
      double[] out, double[] base, Window[] faces, double[] weights, int v, int from, int to) {
    int end = endOfVectors(from, to);
    switch (faces.length) {
      case 1 -> addOnLine(out, base, faces[0], weights[0], v, from, end);
      case 2 -> addInPlane(out, base, faces, weights, v, from, end);
      default -> addInSpace(out, base, faces, weights, v, from, end);
    }
    super.addDivergence(out, base, faces, weights, v, end, to);
  }

  private static void addOnLine(
      double[] out, double[] base, Window x, double weight, int v, int from, int end) {
    double[] x0 = x.row(v, 0), x1 = x.row(v, 1);
    int ox0 = x.offset(0), ox1 = x.offset(1);
    for (int i = from; i < end; i += LANES) {
      DoubleVector dx = fromArray(S, x1, i + ox1).sub(fromArray(S, x0, i + ox0)).mul(weight);
      fromArray(S, base, i).add(dx).intoArray(out, i);
    }
  }

  private static void addInPlane(
      double[] out, double[] base, Window[] faces, double[] weights, int v, int from, int end) {
    Window x = faces[0], y = faces[1];
    double[] x0 = x.row(v, 0), x1 = x.row(v, 1), y0 = y.row(v, 0), y1 = y.row(v, 1);
    int ox0 = x.offset(0), ox1 = x.offset(1), oy0 = y.offset(0), oy1 = y.offset(1);
    double wx = weights[0], wy = weights[1];
    for (int i = from; i < end; i += LANES) {
      DoubleVector dx = fromArray(S, x1, i + ox1).sub(fromArray(S, x0, i + ox0)).mul(wx);
      DoubleVector dy = fromArray(S, y1, i + oy1).sub(fromArray(S, y0, i + oy0)).mul(wy);
      fromArray(S, base, i).add(dx.add(dy)).intoArray(out, i);
    }
  }

  private static void addInSpace(
      double[] out, double[] base, Window[] faces, double[] weights, int v, int from, int end) {
    Window x = faces[0], y = faces[1], z = faces[2];
    double[] x0 = x.row(v, 0), x1 = x.row(v, 1), y0 = y.row(v, 0), y1 = y.row(v, 1);
    double[] z0 = z.row(v, 0), z1 = z.row(v, 1);
    int ox0 = x.offset(0), ox1 = x.offset(1), oy0 = y.offset(0), oy1 = y.offset(1);
    int oz0 = z.offset(0), oz1 = z.offset(1);
    double wx = weights[0], wy = weights[1], wz = weights[2];
    for (int i = from; i < end; i += LANES) {
      DoubleVector dx = fromArray(S, x1, i + ox1).sub(fromArray(S, x0, i + ox0)).mul(wx);
      DoubleVector dy = fromArray(S, y1, i + oy1).sub(fromArray(S, y0, i + oy0)).mul(wy);
      DoubleVector dz = fromArray(S, z1, i + oz1).sub(fromArray(S, z0, i + oz0)).mul(wz);
      fromArray(S, base, i).add(dx.add(dy).add(dz)).intoArray(out, i);
    }
  }

  private static int endOfVectors(int from, int to) {
    return VectorCode.pays() ? from + S.loopBound(to - from) : from;
  }
}
