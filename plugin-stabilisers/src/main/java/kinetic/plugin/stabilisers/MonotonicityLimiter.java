package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.VectorVariable;
import kinetic.api.WaveWindow;

/**
 * Brings face values within their {@link MonotoneBounds}, which leave smooth extrema alone.
 *
 * <p>Clipping each variable by itself bends the jump at a shock away from the shock's own wave, and
 * the difference travels on as noise. So the steps from f[0] to the face are all scaled by one
 * factor. The <i>leaders</i> set it: the variables that the physics keeps positive, whose steps can
 * be measured against their size. The factor is the most that any leader allows:
 *
 * <pre>
 * factor = max over leaders of allowed step / max(step, VOICE * largest step)
 *        + NEGLIGIBLE / largest step
 * </pre>
 *
 * After that a leader is clipped to its bounds widened by SLACK times its size, the normal
 * component of a vector is left as it is, and every other variable is clipped to its bounds. With
 * no leaders, all variables are simply clipped.
 */
final class MonotonicityLimiter extends VectorLimiter {
  /** A leader that hardly moves, like the energy at a contact, must not excuse the others. */
  private static final double VOICE = 0.1;

  /** Smooth flow leaves the bounds by tiny amounts, for which scaling would cost it its order. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double SLACK = 0.1;

  private final MonotoneBounds bounds;
  private final int[] leaders;

  /** For each axis, the variables that have bounds. */
  private final int[][] bounded;

  /** For each axis and variable, the share of its size by which it may exceed its bounds. */
  private final double[][] slack;

  private final ScratchRows lows;
  private final ScratchRows highs;
  private final ScratchRows allowedSteps;
  private final ScratchRows askedSteps;
  private final ScratchRows shared = new ScratchRows(2);

  MonotonicityLimiter(Setup setup, double alpha, boolean joint) {
    super(2, setup.physics().variables().size());
    Physics physics = setup.physics();
    List<String> names = physics.variables();
    bounds = new MonotoneBounds(alpha);
    leaders =
        IntStream.range(0, names.size())
            .filter(v -> joint && physics.positiveQuantities().contains(names.get(v)))
            .toArray();
    slack = new double[setup.grid().dimensions()][names.size()];
    bounded = new int[slack.length][];
    for (int axis = 0; axis < slack.length; axis++) {
      double[] along = slack[axis];
      for (VectorVariable vector : physics.vectors()) {
        if (leaders.length > 0 && axis < vector.components()) {
          along[vector.first() + axis] = Double.POSITIVE_INFINITY;
        }
      }
      for (int leader : leaders) {
        along[leader] = SLACK;
      }
      bounded[axis] =
          IntStream.range(0, along.length).filter(v -> Double.isFinite(along[v])).toArray();
    }
    allowedSteps = new ScratchRows(leaders.length);
    askedSteps = new ScratchRows(leaders.length);
    lows = new ScratchRows(names.size());
    highs = new ScratchRows(names.size());
  }

  @Override
  int limitVectors(WaveWindow wave, double[][] faces, int from, int end) {
    bounds.findDoubtful(wave, bounded[wave.axis()], faces, from, end);
    if (bounds.count == 0) {
      return 0;
    }
    double[][] low = lows.get(end - from), high = highs.get(end - from);
    for (int variable : bounded[wave.axis()]) {
      bounds.compute(wave, variable, low[variable], high[variable]);
    }
    double[] factor = jointFactor(wave, faces, low, high);
    int changed = 0;
    for (int v = 0; v < faces.length; v++) {
      changed += apply(wave, v, faces[v], factor, low[v], high[v]);
    }
    return changed;
  }

  /** Where no leader moves, the factor is infinite or NaN, and scales nothing. */
  private double[] jointFactor(WaveWindow wave, double[][] faces, double[][] low, double[][] high) {
    int length = bounds.count * S.length();
    double[][] allowed = allowedSteps.get(length), asked = askedSteps.get(length);
    double[] largest = shared.get(length)[0], factor = shared.get(length)[1];
    Arrays.fill(largest, 0, length, 0);
    Arrays.fill(factor, 0, length, 0);
    for (int n = 0; n < leaders.length; n++) {
      int leader = leaders[n];
      measureSteps(
          wave, leader, faces[leader], low[leader], high[leader], allowed[n], asked[n], largest);
    }
    for (int n = 0; n < leaders.length; n++) {
      raiseFactor(allowed[n], asked[n], largest, factor, length);
    }
    for (int i = 0; i < length; i += S.length()) {
      DoubleVector excuse = DoubleVector.broadcast(S, NEGLIGIBLE).div(fromArray(S, largest, i));
      fromArray(S, factor, i).add(excuse).intoArray(factor, i);
    }
    return factor;
  }

  private void measureSteps(
      WaveWindow wave,
      int leader,
      double[] faces,
      double[] low,
      double[] high,
      double[] allowed,
      double[] asked,
      double[] largest) {
    double[] near = wave.row(leader, 0), next = wave.row(leader, 1);
    int toNear = wave.offset(0), toNext = wave.offset(1);
    for (int n = 0; n < bounds.count; n++) {
      int i = bounds.starts[n], dense = n * S.length();
      DoubleVector upwind = fromArray(S, near, i + toNear), face = fromArray(S, faces, i);
      DoubleVector perSize =
          DoubleVector.broadcast(S, 1.0)
              .div(upwind.abs().add(fromArray(S, next, i + toNext).abs()));
      DoubleVector lower = fromArray(S, low, dense), upper = fromArray(S, high, dense);
      DoubleVector clipped = face.blend(lower, face.lt(lower)).blend(upper, upper.lt(face));
      DoubleVector step = face.sub(upwind).abs().mul(perSize), most = fromArray(S, largest, dense);
      clipped.sub(upwind).abs().mul(perSize).intoArray(allowed, dense);
      step.intoArray(asked, dense);
      most.blend(step, most.lt(step)).intoArray(largest, dense);
    }
  }

  private static void raiseFactor(
      double[] allowed, double[] asked, double[] largest, double[] factors, int length) {
    for (int i = 0; i < length; i += S.length()) {
      DoubleVector step = fromArray(S, asked, i), least = fromArray(S, largest, i).mul(VOICE);
      DoubleVector own = fromArray(S, allowed, i).div(step.blend(least, step.lt(least)));
      DoubleVector factor = fromArray(S, factors, i);
      factor.blend(own, factor.lt(own)).intoArray(factors, i);
    }
  }

  /** An infinite slack gives bounds that are infinite or NaN, and no value lies outside those. */
  private int apply(
      WaveWindow wave,
      int variable,
      double[] faces,
      double[] factors,
      double[] low,
      double[] high) {
    double[] near = wave.row(variable, 0), next = wave.row(variable, 1);
    int toNear = wave.offset(0), toNext = wave.offset(1);
    double share = slack[wave.axis()][variable];
    int changed = 0;
    for (int n = 0; n < bounds.count; n++) {
      int i = bounds.starts[n], dense = n * S.length();
      DoubleVector upwind = fromArray(S, near, i + toNear), face = fromArray(S, faces, i);
      DoubleVector factor = fromArray(S, factors, dense);
      DoubleVector scaled = face.blend(upwind.add(face.sub(upwind).mul(factor)), factor.lt(1));
      DoubleVector size = upwind.abs(), other = fromArray(S, next, i + toNext).abs();
      DoubleVector room = size.blend(other, other.lt(size)).mul(share);
      DoubleVector lower = fromArray(S, low, dense).sub(room),
          upper = fromArray(S, high, dense).add(room);
      DoubleVector limited = scaled.blend(lower, scaled.lt(lower)).blend(upper, upper.lt(scaled));
      limited.intoArray(faces, i);
      changed += limited.lt(face).or(face.lt(limited)).trueCount();
    }
    return changed;
  }
}
