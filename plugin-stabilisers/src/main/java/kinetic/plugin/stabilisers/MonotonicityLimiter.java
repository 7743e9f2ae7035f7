package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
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
 * After that each variable is clipped. The leaders and the components of vectors may exceed their
 * bounds by a share of their size, which keeps them in step; the bounds across the face stay tight,
 * since they prevent dips ahead of a shock. With no leaders, all variables are simply clipped.
 */
final class MonotonicityLimiter extends VectorLimiter {
  /** A leader that hardly moves, like the energy at a contact, must not excuse the others. */
  private static final double VOICE = 0.1;

  /** Smooth flow leaves the bounds by tiny amounts, for which scaling would cost it its order. */
  private static final double NEGLIGIBLE = 1e-4;

  /** The shares of its size by which a variable may exceed its two kinds of bounds. */
  private record Slack(double across, double upwind) {
    static final Slack NONE = new Slack(0, 0);
    static final Slack LEADER = new Slack(0.005, 0.1);
    static final Slack COMPONENT = new Slack(0.005, Double.POSITIVE_INFINITY);
  }

  private final double smoothBelow;
  private final MonotoneBounds bounds;
  private final int[] leaders;
  private final int[] followers;

  private final Slack[] slacks;

  private final ScratchRows[] limits;
  private final ScratchRows allowedSteps;
  private final ScratchRows askedSteps;
  private final ScratchRows shared = new ScratchRows(2);

  MonotonicityLimiter(Physics physics, double alpha, boolean joint, double smoothBelow) {
    super(2, physics.variables().size());
    this.smoothBelow = smoothBelow;
    List<String> names = physics.variables();
    bounds = new MonotoneBounds(alpha);
    leaders =
        IntStream.range(0, names.size())
            .filter(v -> joint && physics.positiveQuantities().contains(names.get(v)))
            .toArray();
    slacks = new Slack[names.size()];
    Arrays.fill(slacks, Slack.NONE);
    for (int n = 0; leaders.length > 0 && n < physics.vectors().size(); n++) {
      VectorVariable vector = physics.vectors().get(n);
      Arrays.fill(slacks, vector.first(), vector.first() + vector.components(), Slack.COMPONENT);
    }
    for (int leader : leaders) {
      slacks[leader] = Slack.LEADER;
    }
    followers =
        IntStream.range(0, slacks.length).filter(v -> !slacks[v].equals(Slack.LEADER)).toArray();
    allowedSteps = new ScratchRows(leaders.length);
    askedSteps = new ScratchRows(leaders.length);
    limits =
        names.stream().map(_ -> new ScratchRows(MonotoneBounds.ROWS)).toArray(ScratchRows[]::new);
  }

  @Override
  public double smoothBelow() {
    return smoothBelow;
  }

  @Override
  int limitVectors(WaveWindow wave, double[][] faces, int from, int end) {
    bounds.begin(from, end);
    for (int leader : leaders) {
      bounds.doubt(wave, leader, faces[leader], NEGLIGIBLE);
    }
    int changed = bounds.select(true) ? limitJointly(wave, faces) : 0;
    // Elsewhere the factor is 1, and each of the other variables needs at most its own clip.
    for (int follower : followers) {
      bounds.doubt(wave, follower, faces[follower], slacks[follower].across / 2);
      if (bounds.select(false)) {
        int length = bounds.count * S.length();
        double[] factor = shared.get(length)[1];
        Arrays.fill(factor, 0, length, 1);
        bounds.compute(wave, follower, limits[follower].get(length));
        changed += apply(wave, follower, faces[follower], factor, limits[follower].get(length));
      }
    }
    return changed;
  }

  private int limitJointly(WaveWindow wave, double[][] faces) {
    int length = bounds.count * S.length();
    for (int variable = 0; variable < faces.length; variable++) {
      bounds.compute(wave, variable, limits[variable].get(length));
    }
    double[] factor = jointFactor(wave, faces, length);
    int changed = 0;
    for (int v = 0; v < faces.length; v++) {
      changed += apply(wave, v, faces[v], factor, limits[v].get(length));
    }
    return changed;
  }

  /** Where no leader moves, the factor is infinite or NaN, and scales nothing. */
  private double[] jointFactor(WaveWindow wave, double[][] faces, int length) {
    double[][] allowed = allowedSteps.get(length), asked = askedSteps.get(length);
    double[] largest = shared.get(length)[0], factor = shared.get(length)[1];
    Arrays.fill(largest, 0, length, 0);
    Arrays.fill(factor, 0, length, 0);
    for (int n = 0; n < leaders.length; n++) {
      int leader = leaders[n];
      measureSteps(
          wave, leader, faces[leader], limits[leader].get(length), allowed[n], asked[n], largest);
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
      double[][] limit,
      double[] allowed,
      double[] asked,
      double[] largest) {
    double[] acrossLow = limit[MonotoneBounds.ACROSS_LOW],
        acrossHigh = limit[MonotoneBounds.ACROSS_HIGH];
    double[] upwindLow = limit[MonotoneBounds.UPWIND_LOW],
        upwindHigh = limit[MonotoneBounds.UPWIND_HIGH];
    double[] near = wave.row(leader, 0), next = wave.row(leader, 1);
    int toNear = wave.offset(0), toNext = wave.offset(1);
    for (int n = 0; n < bounds.count; n++) {
      int i = bounds.starts[n], dense = n * S.length();
      DoubleVector upwind = fromArray(S, near, i + toNear), face = fromArray(S, faces, i);
      DoubleVector perSize =
          DoubleVector.broadcast(S, 1.0)
              .div(upwind.abs().add(fromArray(S, next, i + toNext).abs()));
      DoubleVector lower = fromArray(S, acrossLow, dense), upper = fromArray(S, acrossHigh, dense);
      DoubleVector clipped = face.blend(lower, face.lt(lower)).blend(upper, upper.lt(face));
      lower = fromArray(S, upwindLow, dense);
      upper = fromArray(S, upwindHigh, dense);
      clipped = clipped.blend(lower, clipped.lt(lower)).blend(upper, upper.lt(clipped));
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
      WaveWindow wave, int variable, double[] faces, double[] factors, double[][] limit) {
    double[] acrossLow = limit[MonotoneBounds.ACROSS_LOW],
        acrossHigh = limit[MonotoneBounds.ACROSS_HIGH];
    double[] upwindLow = limit[MonotoneBounds.UPWIND_LOW],
        upwindHigh = limit[MonotoneBounds.UPWIND_HIGH];

    double[] near = wave.row(variable, 0), next = wave.row(variable, 1);
    int toNear = wave.offset(0), toNext = wave.offset(1);
    Slack slack = slacks[variable];
    int changed = 0;
    for (int n = 0; n < bounds.count; n++) {
      int i = bounds.starts[n], dense = n * S.length();
      DoubleVector upwind = fromArray(S, near, i + toNear), face = fromArray(S, faces, i);
      DoubleVector factor = fromArray(S, factors, dense);
      DoubleVector scaled = face.blend(upwind.add(face.sub(upwind).mul(factor)), factor.lt(1));
      DoubleVector size = upwind.abs(), other = fromArray(S, next, i + toNext).abs();
      size = size.blend(other, other.lt(size));
      DoubleVector room = size.mul(slack.upwind);
      DoubleVector lower = fromArray(S, upwindLow, dense).sub(room),
          upper = fromArray(S, upwindHigh, dense).add(room);
      DoubleVector limited = scaled.blend(lower, scaled.lt(lower)).blend(upper, upper.lt(scaled));
      room = size.mul(slack.across);
      lower = fromArray(S, acrossLow, dense).sub(room);
      upper = fromArray(S, acrossHigh, dense).add(room);
      limited = limited.blend(lower, limited.lt(lower)).blend(upper, upper.lt(limited));
      limited.intoArray(faces, i);
      changed += limited.lt(face).or(face.lt(limited)).trueCount();
    }
    return changed;
  }
}
