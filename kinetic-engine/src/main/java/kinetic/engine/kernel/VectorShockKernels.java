package kinetic.engine.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static kinetic.engine.kernel.PlainShockKernels.EVEN_BENDS;
import static kinetic.engine.kernel.PlainShockKernels.FAR_CURVE;
import static kinetic.engine.kernel.PlainShockKernels.FAR_SLOPE;
import static kinetic.engine.kernel.PlainShockKernels.NEAR_CURVE;
import static kinetic.engine.kernel.PlainShockKernels.NEAR_SLOPE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.VectorCode;

/**
 * {@link PlainShockKernels} in the Vector API. Its helpers are written out, since a vector that is
 * passed to one may become an object on the heap.
 */
public final class VectorShockKernels implements ShockKernels {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = S.length();
  private static final double[] ZEROS = new double[LANES];
  private static final PlainShockKernels TAIL = new PlainShockKernels();

  @Override
  public void parabolas(double[] w, int first, int stride, double[] out, int at, int count) {
    int end = inMasks(count);
    if (end == 0) {
      TAIL.parabolas(w, first, stride, out, at, count);
      return;
    }
    DoubleVector zero = broadcast(S, 0.0);
    for (int n = 0; n < end; n += LANES) {
      int i = first + n;
      DoubleVector here = fromArray(S, w, i),
          last = fromArray(S, w, i - stride),
          next = fromArray(S, w, i + stride);
      DoubleVector below = here.sub(last), above = next.sub(here), bend = above.sub(below);
      DoubleVector farBelow = last.sub(fromArray(S, w, i - 2 * stride)),
          farAbove = fromArray(S, w, i + 2 * stride).sub(next);
      DoubleVector slope =
          below.add(above).mul(NEAR_SLOPE).add(farBelow.add(farAbove).mul(FAR_SLOPE));
      DoubleVector curve = bend.mul(NEAR_CURVE).add(farAbove.sub(farBelow).mul(FAR_CURVE));
      DoubleVector up = slope.add(curve), down = slope.sub(curve);

      // Signs are flipped on the bits, which leaves the multipliers free.
      DoubleVector before = below.sub(farBelow), after = farAbove.sub(above), size = bend.abs();
      DoubleVector sum =
          before
              .add(after)
              .reinterpretAsLongs()
              .lanewise(XOR, bend.reinterpretAsLongs().and(Long.MIN_VALUE))
              .reinterpretAsDoubles();
      DoubleVector gap = before.sub(after).abs(),
          allowed = sum.sub(gap).mul(EVEN_BENDS),
          most = sum.add(gap);
      VectorMask<Double> even =
          most.lt(allowed).and(most.lt(size.mul(2 * EVEN_BENDS))).and(size.add(size).lt(allowed));

      if (even.allTrue()) {
        DoubleVector lower = here.sub(down), upper = here.add(up);
        lower.intoArray(out, at + n);
        upper.intoArray(out, at + count + n);
        lower.add(upper).mul(0.5).intoArray(out, at + 2 * count + n);
        continue;
      }
      LongVector sign = above.reinterpretAsLongs().and(Long.MIN_VALUE);
      DoubleVector rise = up.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles(),
          riseBound = above.abs();
      DoubleVector fall = down.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles();
      DoubleVector fallBound =
          below.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles();
      rise = rise.blend(riseBound, riseBound.lt(rise));
      fall = fall.blend(fallBound, fallBound.lt(fall));
      riseBound = fall.add(fall);
      fallBound = rise.add(rise);
      rise = rise.blend(riseBound, riseBound.lt(rise));
      fall = fall.blend(fallBound, fallBound.lt(fall));
      VectorMask<Double> kept = zero.lt(rise);
      rise = zero.blend(rise.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles(), kept);
      fall = zero.blend(fall.reinterpretAsLongs().lanewise(XOR, sign).reinterpretAsDoubles(), kept);
      DoubleVector lower = here.sub(fall.blend(down, even)), upper = here.add(rise.blend(up, even));
      lower.intoArray(out, at + n);
      upper.intoArray(out, at + count + n);
      lower.add(upper).mul(0.5).intoArray(out, at + 2 * count + n);
    }
    PlainShockKernels.parabolas(w, first, stride, out, at, count, end);
  }

  @Override
  public void boundedEdges(
      double[] w, int first, int stride, double[] weights, double[] out, int at, int count) {
    int end = inMasks(count);
    if (end == 0) {
      TAIL.boundedEdges(w, first, stride, weights, out, at, count);
      return;
    }
    DoubleVector zero = broadcast(S, 0.0), one = broadcast(S, 1.0), minusOne = broadcast(S, -1.0);
    double w0 = weights[0], w1 = weights[1], w2 = weights[2], w3 = weights[3];
    for (int n = 0; n < end; n += LANES) {
      int i = first + n;
      DoubleVector here = fromArray(S, w, i);
      DoubleVector farBehind = fromArray(S, w, i - 2 * stride).sub(here),
          behind = fromArray(S, w, i - stride).sub(here);
      DoubleVector ahead = fromArray(S, w, i + stride).sub(here),
          farAhead = fromArray(S, w, i + 2 * stride).sub(here);
      DoubleVector value =
          farBehind.mul(w0).add(behind.mul(w1)).add(ahead.mul(w2).add(farAhead.mul(w3)));
      DoubleVector bend = behind.add(ahead),
          sign = one.blend(minusOne, bend.lt(zero)),
          own = bend.abs();

      DoubleVector other = farAhead.sub(ahead.add(ahead)).mul(sign);
      VectorMask<Double> less = own.lt(other);
      DoubleVector least = other.blend(own, less), size = least.mul(4).sub(own.blend(other, less));
      size = size.blend(least, least.lt(size));
      DoubleVector median = ahead.sub(size.mul(zero.blend(sign, zero.lt(size)))).mul(0.5);
      less = ahead.lt(median);
      DoubleVector low = median.blend(ahead, less), high = ahead.blend(median, less);
      low = low.blend(zero, zero.lt(low));
      high = high.blend(zero, high.lt(zero));
      value = value.blend(high, high.lt(value));
      value = value.blend(low, value.lt(low));

      other = farBehind.sub(behind.add(behind)).mul(sign);
      less = own.lt(other);
      least = other.blend(own, less);
      size = least.mul(4).sub(own.blend(other, less));
      size = size.blend(least, least.lt(size));
      DoubleVector
          curved = size.mul(zero.blend(sign, zero.lt(size))).mul(4.0 / 3).sub(behind.mul(0.5)),
          steepest = behind.mul(-2);
      less = steepest.lt(curved);
      low = curved.blend(steepest, less);
      high = steepest.blend(curved, less);
      low = low.blend(zero, zero.lt(low));
      high = high.blend(zero, high.lt(zero));
      value = value.blend(high, high.lt(value));
      here.add(value.blend(low, value.lt(low))).intoArray(out, at + n);
    }
    TAIL.boundedEdges(w, first + end, stride, weights, out, at + end, count - end);
  }

  @Override
  public void probes(double[] u, double[] flux, double k, int at, int count) {
    int end = inVectors(count), mean = at + 2 * count, centre = mean + count;
    for (int n = 0; n < end; n += LANES) {
      DoubleVector bend = fromArray(S, flux, centre + n).sub(fromArray(S, flux, mean + n)).mul(k);
      DoubleVector own = fromArray(S, u, centre + n);
      own.add(bend).intoArray(u, mean + n);
      own.sub(bend).intoArray(u, centre + n);
    }
    PlainShockKernels.probes(u, flux, k, at, count, end);
  }

  @Override
  public void halfStep(
      double[] u, double[] flux, double k, double[] out, int at, int upperAt, int count) {
    int end = inVectors(count), upper = at + count, plus = upper + count, minus = plus + count;
    for (int n = 0; n < end; n += LANES) {
      DoubleVector slope = fromArray(S, flux, upper + n).sub(fromArray(S, flux, at + n)).mul(0.5);
      DoubleVector drift =
          slope.add(fromArray(S, flux, plus + n).sub(fromArray(S, flux, minus + n))).mul(k);
      DoubleVector bend = fromArray(S, u, plus + n).sub(fromArray(S, u, minus + n)).mul(1.5);
      DoubleVector lowerEdge = fromArray(S, u, at + n), upperEdge = fromArray(S, u, upper + n);
      lowerEdge.sub(drift.add(bend)).intoArray(out, at + n);
      upperEdge.sub(drift.sub(bend)).intoArray(out, upperAt + n);
    }
    PlainShockKernels.halfStep(u, flux, k, out, at, upperAt, count, end);
  }

  @Override
  public double twoWaveWeights(
      double[] slowest, double[] fastest, int left, int right, double[] out, int count) {
    int end = inMasks(count);
    if (end == 0) {
      return TAIL.twoWaveWeights(slowest, fastest, left, right, out, count);
    }
    DoubleVector zero = broadcast(S, 0.0), half = broadcast(S, 0.5), largest = zero;
    for (int n = 0; n < end; n += LANES) {
      DoubleVector a = fromArray(S, slowest, left + n), otherA = fromArray(S, slowest, right + n);
      DoubleVector b = fromArray(S, fastest, left + n), otherB = fromArray(S, fastest, right + n);
      DoubleVector spoilt = b.add(otherB).mul(0);
      a = a.blend(otherA, otherA.lt(a));
      a = a.blend(zero, zero.lt(a));
      b = b.blend(otherB, b.lt(otherB));
      b = b.blend(zero, b.lt(zero));
      DoubleVector back = a.neg(), size = b.blend(back, b.lt(back)).add(spoilt);
      largest = size.blend(largest, size.compare(VectorOperators.GT, largest).not());
      DoubleVector width = b.sub(a).add(spoilt), inverse = broadcast(S, 1.0).div(width);
      VectorMask<Double> still = width.lt(Double.MIN_NORMAL);
      b.mul(inverse).blend(half, still).intoArray(out, n);
      back.mul(inverse).blend(half, still).intoArray(out, count + n);
      a.mul(b).mul(inverse).blend(zero, still).intoArray(out, 2 * count + n);
    }
    return Math.max(
        zero.add(largest).reduceLanes(VectorOperators.MAX),
        PlainShockKernels.twoWaveWeights(slowest, fastest, left, right, out, count, end));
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
    int end = inVectors(count);
    for (int n = 0; n < end; n += LANES) {
      DoubleVector carried =
          fromArray(S, flux, left + n)
              .mul(fromArray(S, weights, n))
              .add(fromArray(S, flux, right + n).mul(fromArray(S, weights, count + n)));
      DoubleVector jump = fromArray(S, u, right + n).sub(fromArray(S, u, left + n));
      carried.add(jump.mul(fromArray(S, weights, 2 * count + n))).intoArray(out, at + n);
    }
    PlainShockKernels.twoWaveFlux(u, flux, left, right, weights, out, at, count, end);
  }

  @Override
  public boolean update(
      double[] u, double[] flux, int stride, double k, double[] out, int from, int to) {
    int end = from + inVectors(to - from);
    if (end == from) {
      return TAIL.update(u, flux, stride, k, out, from, to);
    }
    DoubleVector spoilt = broadcast(S, 0.0);
    for (int i = from; i < end; i += LANES) {
      DoubleVector next =
          fromArray(S, u, i).sub(fromArray(S, flux, i + stride).sub(fromArray(S, flux, i)).mul(k));
      next.intoArray(out, i);
      spoilt = next.sub(next).add(spoilt);
    }
    boolean finite = broadcast(S, 0.0).add(spoilt).reduceLanes(VectorOperators.ADD) == 0;
    return TAIL.update(u, flux, stride, k, out, end, to) && finite;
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
    int end = from + inMasks(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector near = fromArray(S, below, i - stride), other = fromArray(S, above, i + stride);
      near = near.blend(other, other.lt(near)).mul(share);
      DoubleVector raised = fromArray(S, own, i), least = fromArray(S, floor, i).mul(floorShare);
      raised = raised.blend(near, near.lt(raised));
      least.blend(raised, least.lt(raised)).intoArray(level, i);
    }
    TAIL.raiseLevels(floor, floorShare, own, share, below, above, stride, level, end, to);
  }

  @Override
  public long unlike(double[] a, int one, int other, double share, int count) {
    int end = inMasks(count);
    long marks = 0;
    for (int n = 0; n < end; n += LANES) {
      DoubleVector x = fromArray(S, a, one + n), y = fromArray(S, a, other + n);
      VectorMask<Double> alike = x.mul(share).lt(y).and(y.mul(share).lt(x));
      if (!alike.allTrue()) {
        marks |= alike.not().toLong() << n;
      }
    }
    return marks | TAIL.unlike(a, one + end, other + end, share, count - end) << end;
  }

  @Override
  public int firstNotAbove(double[] a, double[] b, int from, int to) {
    int end = from + inMasks(to - from), i = from;
    while (i < end && fromArray(S, b, i).lt(fromArray(S, a, i)).allTrue()) {
      i += LANES;
    }
    return TAIL.firstNotAbove(a, b, i, to);
  }

  @Override
  public void markRough(
      long[] marks, Window u, int variable, double bound, double share, int from, int to) {
    double[] u0 = u.row(variable, -2),
        u1 = u.row(variable, -1),
        u2 = u.row(variable, 0),
        u3 = u.row(variable, 1),
        u4 = u.row(variable, 2);
    int o0 = u.offset(-2), o1 = u.offset(-1), o2 = u.offset(0), o3 = u.offset(1), o4 = u.offset(2);
    int end = from + inMasks(to - from);
    for (int i = from; i < end; i += LANES) {
      DoubleVector middle = fromArray(S, u2, i + o2);
      DoubleVector far = fromArray(S, u0, i + o0).add(fromArray(S, u4, i + o4)),
          near = fromArray(S, u1, i + o1).add(fromArray(S, u3, i + o3));
      DoubleVector fourth = far.sub(near.mul(4)).add(middle.mul(6)).abs();
      long rough =
          fourth.compare(VectorOperators.LE, bound).not().or(middle.mul(share).lt(fourth)).toLong();
      if (rough != 0) {
        marks[(i - from) >>> 6] |= rough << (i - from);
      }
    }
    PlainShockKernels.markRough(marks, u, variable, bound, share, from, end, to);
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
    int whole = inVectors(cells, variable, first + points, runs);
    for (int p = 0; p < points; p++) {
      double[] u = cells.uRow(variable, first + p);
      int offset = cells.offset(first + p), section = at + p * stride;
      // Each vector is stored whole, and the next one overwrites what was too much.
      for (int run = 0; run < whole; run++) {
        fromArray(S, u, runs.sources[run] + offset).intoArray(out, section + runs.start(run));
      }
    }
    PlainShockKernels.packCells(cells, variable, first, points, runs, out, at, stride, whole);
  }

  @Override
  public void packLinearFlux(
      Pairs cells,
      int v,
      int side,
      double[] central,
      double[] damping,
      double lambda,
      Runs runs,
      double[] out) {
    double[] sums = runs.work;
    int whole = inVectors(cells, v, side + central.length, runs);
    for (int m = 0; m < central.length; m++) {
      int p = side + m, q = side - 1 - m, above = cells.offset(p), below = cells.offset(q);
      double[] upperFlux = cells.aRow(v, p), lowerFlux = cells.aRow(v, q);
      double[] upperState = cells.uRow(v, p), lowerState = cells.uRow(v, q);
      double weight = central[m], dissipation = lambda * damping[m];
      for (int run = 0; run < whole; run++) {
        int i = runs.sources[run];
        DoubleVector carried =
            fromArray(S, upperFlux, i + above).add(fromArray(S, lowerFlux, i + below)).mul(weight);
        DoubleVector jump =
            fromArray(S, upperState, i + above).sub(fromArray(S, lowerState, i + below));
        DoubleVector sum =
            fromArray(S, m == 0 ? ZEROS : sums, m == 0 ? 0 : run * LANES)
                .add(carried.add(jump.mul(dissipation)));
        // Runs overlap in the result, so until the last term each has a place of its own.
        boolean last = m == central.length - 1;
        sum.intoArray(last ? out : sums, last ? runs.start(run) : run * LANES);
      }
    }
    PlainShockKernels.packLinearFlux(cells, v, side, central, damping, lambda, runs, out, whole);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  /** How many runs can be read as whole vectors, up to a point, without leaving the rows. */
  private static int inVectors(Pairs cells, int variable, int farthest, Runs runs) {
    int lastStart = cells.uRow(variable, 0).length - LANES - cells.offset(farthest),
        whole = VectorCode.pays() ? runs.count : 0;
    while (whole > 0 && runs.sources[whole - 1] > lastStart) {
      whole--;
    }
    return whole;
  }

  private static int inMasks(int count) {
    return VectorCode.paysWithMasks(LANES) ? S.loopBound(count) : 0;
  }

  private static int inVectors(int count) {
    return VectorCode.pays() ? S.loopBound(count) : 0;
  }
}
