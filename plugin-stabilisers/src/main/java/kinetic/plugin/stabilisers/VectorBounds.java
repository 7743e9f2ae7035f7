package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.ScratchRows;
import kinetic.api.WaveWindow;

/**
 * The {@link MonotoneBounds} of those vectors of faces in a row that may lie outside them. A
 * comparison and a blend stand for each minimum and maximum, which is several times faster.
 */
final class VectorBounds {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  /** The rows of a variable's bounds. */
  static final int ACROSS_LOW = 0, ACROSS_HIGH = 1, UPWIND_LOW = 2, UPWIND_HIGH = 3, ROWS = 4;

  private final double alpha;
  private final ScratchRows curvatures = new ScratchRows(2);
  private boolean[] doubtful = new boolean[0];
  private boolean[] selected = new boolean[0];
  private int from;
  private int end;

  /** Where the selected vectors start. Bounds are stored densely, in this order. */
  int[] starts = new int[0];

  int count;

  VectorBounds(double alpha) {
    this.alpha = alpha;
  }

  /** Starts on a range of whole vectors, none of them doubtful. */
  void begin(int from, int end) {
    this.from = from;
    this.end = end;
    int vectors = (end - from) / S.length();
    if (starts.length < vectors) {
      starts = new int[vectors];
      doubtful = new boolean[vectors];
      selected = new boolean[vectors];
    }
  }

  /**
   * Selects the vectors that have been doubted since the last selection, and says whether there are
   * any. The first selection in a range is final: later ones leave its vectors out.
   */
  boolean select(boolean first) {
    count = 0;
    for (int i = from, n = 0; i < end; i += S.length(), n++) {
      starts[count] = i;
      count += doubtful[n] && (first || !selected[n]) ? 1 : 0;
      selected[n] = first ? doubtful[n] : selected[n];
      doubtful[n] = false;
    }
    return count > 0;
  }

  /**
   * Doubts the vectors in which a face value may be out of bounds by more than the share {@code
   * harmless} of its size. A value between f[0] and both f[1] and f[0] + alpha rise is inside,
   * whatever the curvature.
   */
  void doubt(WaveWindow wave, int variable, double[] faces, double harmless) {
    double[] far = wave.row(variable, -1),
        near = wave.row(variable, 0),
        next = wave.row(variable, 1);
    int toFar = wave.offset(-1), toNear = wave.offset(0), toNext = wave.offset(1);
    boolean[] marks = doubtful;
    for (int i = from, n = 0; i < end; i += S.length(), n++) {
      DoubleVector upwind = fromArray(S, near, i + toNear);
      DoubleVector downwind = fromArray(S, next, i + toNext);
      DoubleVector steepest = upwind.add(upwind.sub(fromArray(S, far, i + toFar)).mul(alpha));
      DoubleVector face = fromArray(S, faces, i);
      DoubleVector size = upwind.abs(), other = downwind.abs();
      DoubleVector room = size.blend(other, other.lt(size)).mul(harmless);
      DoubleVector less = face.sub(room), more = face.add(room);
      VectorMask<Double> notAbove =
          less.compare(LE, upwind).or(less.compare(LE, downwind).and(less.compare(LE, steepest)));
      VectorMask<Double> notBelow =
          more.compare(GE, upwind).or(more.compare(GE, downwind).and(more.compare(GE, steepest)));
      marks[n] |= !notAbove.and(notBelow).allTrue();
    }
  }

  /** Writes the bounds of one variable in the selected vectors. */
  void compute(WaveWindow wave, int variable, double[][] bounds) {
    double[][] curvature = curvatures.get(count * S.length());
    limitCurvature(wave, variable, -1, curvature[0]);
    limitCurvature(wave, variable, 0, curvature[1]);
    span(wave, variable, curvature[0], curvature[1], bounds);
  }

  /** Writes minmod(a, b, 4a - b, 4b - a) of the second differences at a point and the next. */
  private void limitCurvature(WaveWindow wave, int variable, int point, double[] out) {
    double[] f0 = wave.row(variable, point - 1), f1 = wave.row(variable, point);
    double[] f2 = wave.row(variable, point + 1), f3 = wave.row(variable, point + 2);
    int o0 = wave.offset(point - 1), o1 = wave.offset(point);
    int o2 = wave.offset(point + 1), o3 = wave.offset(point + 2);
    for (int n = 0; n < count; n++) {
      int i = starts[n];
      DoubleVector here = fromArray(S, f1, i + o1), there = fromArray(S, f2, i + o2);
      DoubleVector a = fromArray(S, f0, i + o0).add(there).sub(here.add(here));
      DoubleVector b = here.add(fromArray(S, f3, i + o3)).sub(there.add(there));
      VectorMask<Double> falling = b.lt(a);
      DoubleVector least = a.blend(b, falling), most = b.blend(a, falling);
      DoubleVector convex = least.mul(4).sub(most), concave = most.mul(4).sub(least);
      convex = convex.blend(least, least.lt(convex));
      concave = concave.blend(most, concave.lt(most));
      DoubleVector zero = DoubleVector.zero(S);
      zero.blend(convex, zero.lt(convex))
          .blend(concave, concave.lt(zero))
          .intoArray(out, n * S.length());
    }
  }

  private void span(
      WaveWindow wave, int variable, double[] behind, double[] ahead, double[][] bounds) {
    double[] acrossLow = bounds[ACROSS_LOW], acrossHigh = bounds[ACROSS_HIGH];
    double[] upwindLow = bounds[UPWIND_LOW], upwindHigh = bounds[UPWIND_HIGH];
    double[] far = wave.row(variable, -1),
        near = wave.row(variable, 0),
        next = wave.row(variable, 1);
    int toFar = wave.offset(-1), toNear = wave.offset(0), toNext = wave.offset(1);
    for (int n = 0; n < count; n++) {
      int i = starts[n], dense = n * S.length();
      DoubleVector upwind = fromArray(S, near, i + toNear),
          downwind = fromArray(S, next, i + toNext);
      DoubleVector rise = upwind.sub(fromArray(S, far, i + toFar));
      DoubleVector median = upwind.add(downwind).sub(fromArray(S, ahead, dense)).mul(0.5);
      DoubleVector steepest = upwind.add(rise.mul(alpha));
      DoubleVector curved = upwind.add(rise.mul(0.5)).add(fromArray(S, behind, dense).mul(4.0 / 3));
      VectorMask<Double> first = median.lt(downwind), second = curved.lt(steepest);
      DoubleVector low1 = downwind.blend(median, first), high1 = median.blend(downwind, first);
      DoubleVector low2 = steepest.blend(curved, second), high2 = curved.blend(steepest, second);
      low1.blend(upwind, upwind.lt(low1)).intoArray(acrossLow, dense);
      high1.blend(upwind, high1.lt(upwind)).intoArray(acrossHigh, dense);
      low2.blend(upwind, upwind.lt(low2)).intoArray(upwindLow, dense);
      high2.blend(upwind, high2.lt(upwind)).intoArray(upwindHigh, dense);
    }
  }
}
