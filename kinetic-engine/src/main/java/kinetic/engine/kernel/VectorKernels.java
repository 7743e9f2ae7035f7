package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.VectorCode;

/**
 * The kernels in the Vector API. No vector leaves the method that made it: when the compiler
 * declines to inline a helper, every vector passed to it becomes an object on the heap. So does a
 * vector that a loop carries, if a method is called on it before the compiler has a profile. Such a
 * vector is only ever an argument.
 */
public final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();
  private static final PlainKernels TAIL = new PlainKernels();

  @Override
  public void add(double[] out, double[] base, double wa, double[] a, int from, int to) {
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      fromArray(S, base, i).add(fromArray(S, a, i).mul(wa)).intoArray(out, i);
    }
    TAIL.add(out, base, wa, a, end, to);
  }

  @Override
  public void add(
      double[] out, double[] base, double wa, double[] a, double wb, double[] b, int from, int to) {
    int end = endOfVectors(from, to);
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
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector sum = fromArray(S, a, i).mul(wa).add(fromArray(S, b, i).mul(wb));
      fromArray(S, base, i).add(sum.add(fromArray(S, c, i).mul(wc))).intoArray(out, i);
    }
    TAIL.add(out, base, wa, a, wb, b, wc, c, end, to);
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
    double w0 = w[0], w1 = w[1], w2 = w[2], w3 = w[3], w4 = w[4], w5 = w[5];
    int end = endOfVectors(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector start = fromArray(S, base, i);
      DoubleVector first = fromArray(S, a, i),
          second = fromArray(S, b, i),
          third = fromArray(S, c, i);
      start.add(first.mul(w0).add(second.mul(w1)).add(third.mul(w2))).intoArray(one, i);
      start.add(first.mul(w3).add(second.mul(w4)).add(third.mul(w5))).intoArray(other, i);
    }
    TAIL.addToBoth(one, other, base, w, a, b, c, end, to);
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
    int end = endOfVectors(from, to);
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
    int end = endOfVectors(from, to);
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
  public void addPairsAlongRow(
      double[] out, double[] base, Pairs pairs, int variable, int pass, int from, int to) {
    int end = endOfVectors(from, to);
    if (end == from) {
      TAIL.addPairsAlongRow(out, base, pairs, variable, pass, from, to);
      return;
    }
    VectorPairs.alongRow(out, base, pairs, variable, pass * PAIRS_IN_PASS, from, end);
    if (end < to) {
      addPairsAlongRow(out, base, pairs, variable, pass, to - LANES, to);
    }
  }

  @Override
  public void pairsAcrossRows(double[] out, Pairs pairs, int variable, int pass, int from, int to) {
    int end = endOfVectors(from, to);
    if (end == from) {
      TAIL.pairsAcrossRows(out, pairs, variable, pass, from, to);
      return;
    }
    VectorPairs.acrossRows(out, pairs, variable, pass * PAIRS_IN_PASS, from, end);
    if (end < to) {
      pairsAcrossRows(out, pairs, variable, pass, to - LANES, to);
    }
  }

  @Override
  public void addSquarePairs(
      double[] out, double[] base, Pairs x, Pairs y, int variable, int pass, int from, int to) {
    int end = endOfVectors(from, to);
    if (end == from) {
      TAIL.addSquarePairs(out, base, x, y, variable, pass, from, to);
      return;
    }
    if (LANES == 4 && pass == 0 && x.points[2] == 3) {
      VectorSquarePairs.nearestFluxes(out, base, x, y, variable, from, end);
      VectorSquarePairs.nearestStates(out, x, y, variable, from, end);
    } else {
      VectorSquarePairs.fluxes(out, base, x, y, variable, pass * PAIRS_IN_PASS, from, end);
      VectorSquarePairs.states(out, x, y, variable, pass * PAIRS_IN_PASS, from, end);
    }
    if (end < to) {
      addSquarePairs(out, base, x, y, variable, pass, to - LANES, to);
    }
  }

  @Override
  public void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to) {
    double[] before = u.row(variable, -1), here = u.row(variable, 0), after = u.row(variable, 1);
    int toBefore = u.offset(-1), toHere = u.offset(0), toAfter = u.offset(1);
    int end = endOfMasks(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector middle = fromArray(S, here, i + toHere);
      DoubleVector bend =
          fromArray(S, before, i + toBefore)
              .add(fromArray(S, after, i + toAfter))
              .sub(middle.mul(2))
              .abs();
      long rough =
          bend.compare(VectorOperators.GT, bound).or(middle.abs().mul(share).lt(bend)).toLong();
      if (rough != 0) {
        marks[(i - from) >>> 6] |= rough << (i - from);
      }
    }
    PlainKernels.markRough(marks, u, variable, bound, share, from, end, to);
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
    double[] u1 = cells.uRow(variable, forward), a1 = cells.aRow(variable, forward);
    double[] u2 = cells.uRow(variable, backward), a2 = cells.aRow(variable, backward);
    int o1 = cells.offset(forward), o2 = cells.offset(backward);
    int lastStart = VectorCode.pays() ? u1.length - LANES - Math.max(o1, o2) : -1;
    int run = 0;
    // Each vector is stored whole, and the next one overwrites what was too much.
    for (; run < runs.count && runs.sources[run] <= lastStart; run++) {
      int i = runs.sources[run], place = runs.places[run];
      fromArray(S, u1, i + o1).mul(wu).add(fromArray(S, a1, i + o1).mul(wa)).intoArray(out, place);
      fromArray(S, u2, i + o2)
          .mul(wu)
          .sub(fromArray(S, a2, i + o2).mul(wa))
          .intoArray(out, place + runs.lengths[run]);
    }
    PlainKernels.packWaves(out, cells, variable, forward, backward, wu, wa, runs, run);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public boolean areAbove(double bound, double[] row, int from, int to) {
    int end = endOfMasks(from, to);
    for (int i = from; i < end; i += LANES) {
      DoubleVector value = fromArray(S, row, i);
      if (!value
          .compare(VectorOperators.GT, bound)
          .and(value.lt(Double.POSITIVE_INFINITY))
          .allTrue()) {
        return false;
      }
    }
    return TAIL.areAbove(bound, row, end, to);
  }

  @Override
  public double largest(double sign, double[] row, int from, int to) {
    int end = endOfMasks(from, to);
    if (end == from) {
      return TAIL.largest(sign, row, from, to);
    }
    DoubleVector largest = broadcast(S, Double.NEGATIVE_INFINITY);
    DoubleVector poison = broadcast(S, 0.0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector value = fromArray(S, row, i).mul(sign);
      largest = value.blend(largest, value.lt(largest));
      // Zero for a finite value, and NaN for any other.
      poison = value.sub(value).add(poison);
    }
    double body = broadcast(S, 0.0).add(largest).add(poison).reduceLanes(VectorOperators.MAX);
    return Math.max(body, TAIL.largest(sign, row, end, to));
  }

  private static int endOfMasks(int from, int to) {
    return VectorCode.paysWithMasks(LANES) ? endOfVectors(from, to) : from;
  }

  private static int endOfVectors(int from, int to) {
    return VectorCode.pays() ? from + S.loopBound(to - from) : from;
  }
}
