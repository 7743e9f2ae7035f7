package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in the Vector API. No vector leaves the method that made it: when the compiler
 * declines to inline a helper, every vector passed to it becomes an object on the heap.
 */
public final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();
  private static final PlainKernels TAIL = new PlainKernels();

  @Override
  public void add(double[] out, double[] base, double wa, double[] a, int from, int to) {
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      fromArray(S, base, i).add(fromArray(S, a, i).mul(wa)).intoArray(out, i);
    }
    TAIL.add(out, base, wa, a, end, to);
  }

  @Override
  public void add(
      double[] out, double[] base, double wa, double[] a, double wb, double[] b, int from, int to) {
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector sum = fromArray(S, a, i).mul(wa).add(fromArray(S, b, i).mul(wb));
      fromArray(S, base, i).add(sum).intoArray(out, i);
    }
    TAIL.add(out, base, wa, a, wb, b, end, to);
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
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector sum = fromArray(S, a, i).mul(wa).add(fromArray(S, b, i).mul(wb));
      fromArray(S, base, i).add(sum.add(fromArray(S, c, i).mul(wc))).intoArray(out, i);
    }
    TAIL.add(out, base, wa, a, wb, b, wc, c, end, to);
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
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector difference = fromArray(S, upper, i + shift).sub(fromArray(S, lower, i));
      fromArray(S, base, i).add(difference.mul(weight)).intoArray(out, i);
    }
    TAIL.addDifference(out, base, weight, upper, shift, lower, end, to);
  }

  @Override
  public void faceValues(
      double[] out, Window f, int variable, Taps taps, int tap, int from, int to) {
    int[] p = taps.points;
    double[] w = taps.weights;
    double[] f0 = f.row(variable, 0), base = tap == 0 ? f0 : out;
    double[] f1 = f.row(variable, p[tap]), f2 = f.row(variable, p[tap + 1]);
    double[] f3 = f.row(variable, p[tap + 2]), f4 = f.row(variable, p[tap + 3]);
    int o0 = f.offset(0), baseOffset = tap == 0 ? o0 : 0;
    int o1 = f.offset(p[tap]), o2 = f.offset(p[tap + 1]);
    int o3 = f.offset(p[tap + 2]), o4 = f.offset(p[tap + 3]);
    double w1 = w[tap], w2 = w[tap + 1], w3 = w[tap + 2], w4 = w[tap + 3];
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector upwind = fromArray(S, f0, i + o0);
      DoubleVector sum =
          fromArray(S, f1, i + o1)
              .sub(upwind)
              .mul(w1)
              .add(fromArray(S, f2, i + o2).sub(upwind).mul(w2))
              .add(fromArray(S, f3, i + o3).sub(upwind).mul(w3))
              .add(fromArray(S, f4, i + o4).sub(upwind).mul(w4));
      fromArray(S, base, i + baseOffset).add(sum).intoArray(out, i);
    }
    TAIL.faceValues(out, f, variable, taps, tap, end, to);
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
    int end = from + S.loopBound(to - from);
    if (u.axis() > 0) {
      pairsAcrossRows(out, base, a, u, variable, central, damping, tap, from, end);
    } else {
      pairsAlongRow(
          out, base, a.row(variable, 0), u.row(variable, 0), central, damping, tap, from, end);
    }
    TAIL.addPairs(out, base, a, u, variable, central, damping, tap, end, to);
  }

  private static void pairsAlongRow(
      double[] out,
      double[] base,
      double[] a,
      double[] u,
      Taps central,
      Taps damping,
      int tap,
      int from,
      int end) {
    int p1 = central.points[tap], p2 = central.points[tap + 1], p3 = central.points[tap + 2];
    double c1 = central.weights[tap], c2 = central.weights[tap + 1], c3 = central.weights[tap + 2];
    double d1 = damping.weights[tap], d2 = damping.weights[tap + 1], d3 = damping.weights[tap + 2];
    for (int i = from; i < end; i += LANES) {
      DoubleVector twice = fromArray(S, u, i).mul(2);
      DoubleVector odd =
          fromArray(S, a, i + p1)
              .sub(fromArray(S, a, i - p1))
              .mul(c1)
              .add(fromArray(S, a, i + p2).sub(fromArray(S, a, i - p2)).mul(c2))
              .add(fromArray(S, a, i + p3).sub(fromArray(S, a, i - p3)).mul(c3));
      DoubleVector even =
          fromArray(S, u, i + p1)
              .add(fromArray(S, u, i - p1))
              .sub(twice)
              .mul(d1)
              .add(fromArray(S, u, i + p2).add(fromArray(S, u, i - p2)).sub(twice).mul(d2))
              .add(fromArray(S, u, i + p3).add(fromArray(S, u, i - p3)).sub(twice).mul(d3));
      fromArray(S, base, i).add(odd.add(even)).intoArray(out, i);
    }
  }

  private static void pairsAcrossRows(
      double[] out,
      double[] base,
      Window a,
      Window u,
      int v,
      Taps central,
      Taps damping,
      int tap,
      int from,
      int end) {
    int p1 = central.points[tap], p2 = central.points[tap + 1], p3 = central.points[tap + 2];
    double c1 = central.weights[tap], c2 = central.weights[tap + 1], c3 = central.weights[tap + 2];
    double d1 = damping.weights[tap], d2 = damping.weights[tap + 1], d3 = damping.weights[tap + 2];
    double[] aUp1 = a.row(v, p1), aUp2 = a.row(v, p2), aUp3 = a.row(v, p3);
    double[] aDown1 = a.row(v, -p1), aDown2 = a.row(v, -p2), aDown3 = a.row(v, -p3);
    double[] uUp1 = u.row(v, p1), uUp2 = u.row(v, p2), uUp3 = u.row(v, p3);
    double[] uDown1 = u.row(v, -p1), uDown2 = u.row(v, -p2), uDown3 = u.row(v, -p3);
    double[] centre = u.row(v, 0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector twice = fromArray(S, centre, i).mul(2);
      DoubleVector odd =
          fromArray(S, aUp1, i)
              .sub(fromArray(S, aDown1, i))
              .mul(c1)
              .add(fromArray(S, aUp2, i).sub(fromArray(S, aDown2, i)).mul(c2))
              .add(fromArray(S, aUp3, i).sub(fromArray(S, aDown3, i)).mul(c3));
      DoubleVector even =
          fromArray(S, uUp1, i)
              .add(fromArray(S, uDown1, i))
              .sub(twice)
              .mul(d1)
              .add(fromArray(S, uUp2, i).add(fromArray(S, uDown2, i)).sub(twice).mul(d2))
              .add(fromArray(S, uUp3, i).add(fromArray(S, uDown3, i)).sub(twice).mul(d3));
      fromArray(S, base, i).add(odd.add(even)).intoArray(out, i);
    }
  }

  @Override
  public double largest(double sign, double[] row, int from, int to) {
    DoubleVector largest = broadcast(S, Double.NEGATIVE_INFINITY);
    DoubleVector poison = DoubleVector.zero(S);
    int end = from + S.loopBound(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector value = fromArray(S, row, i).mul(sign);
      largest = largest.blend(value, largest.lt(value));
      // Zero for a finite value, and NaN for any other.
      poison = poison.add(value.sub(value));
    }
    double body = largest.add(poison).reduceLanes(VectorOperators.MAX);
    return Math.max(body, TAIL.largest(sign, row, end, to));
  }
}
