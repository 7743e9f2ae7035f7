package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorCode;
import kinetic.api.WaveWindow;

/**
 * {@link MonotonicityLimiter} in the Vector API, with the same bits. Plain loops finish each row.
 */
final class VectorMonotonicityLimiter extends MonotonicityLimiter {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private final VectorBounds bounds;
  private final ScratchRows[] limits;
  private final ScratchRows allowedSteps;
  private final ScratchRows askedSteps;
  private final ScratchRows shared = new ScratchRows(2);

  VectorMonotonicityLimiter(Physics physics, double alpha, boolean joint, double smoothBelow) {
    super(physics, alpha, joint, smoothBelow);
    bounds = new VectorBounds(alpha);
    allowedSteps = new ScratchRows(leaders.length);
    askedSteps = new ScratchRows(leaders.length);
    limits =
        physics.variables().stream()
            .map(_ -> new ScratchRows(VectorBounds.ROWS))
            .toArray(ScratchRows[]::new);
  }

  @Override
  public int limit(WaveWindow wave, double[][] faces, int from, int to) {
    int end = VectorCode.paysWithMasks(S.length()) ? from + S.loopBound(to - from) : from;
    int changed = from < end ? limitVectors(wave, faces, from, end) : 0;
    return changed + super.limit(wave, faces, end, to);
  }

  private int limitVectors(WaveWindow wave, double[][] faces, int from, int end) {
    bounds.begin(from, end);
    for (int leader : leaders) {
      bounds.doubt(wave, leader, faces[leader], NEGLIGIBLE);
    }
    int changed = bounds.select(true) ? limitJointly(wave, faces) : 0;
    // Elsewhere the factor is 1, and each of the other variables needs at most its own clip.
    for (int follower : followers) {
      bounds.doubt(wave, follower, faces[follower], slacks[follower].across() / 2);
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
    double[] acrossLow = limit[VectorBounds.ACROSS_LOW],
        acrossHigh = limit[VectorBounds.ACROSS_HIGH];
    double[] upwindLow = limit[VectorBounds.UPWIND_LOW],
        upwindHigh = limit[VectorBounds.UPWIND_HIGH];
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
    double[] acrossLow = limit[VectorBounds.ACROSS_LOW],
        acrossHigh = limit[VectorBounds.ACROSS_HIGH];
    double[] upwindLow = limit[VectorBounds.UPWIND_LOW],
        upwindHigh = limit[VectorBounds.UPWIND_HIGH];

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
      DoubleVector room = size.mul(slack.upwind());
      DoubleVector lower = fromArray(S, upwindLow, dense).sub(room),
          upper = fromArray(S, upwindHigh, dense).add(room);
      DoubleVector limited = scaled.blend(lower, scaled.lt(lower)).blend(upper, upper.lt(scaled));
      room = size.mul(slack.across());
      lower = fromArray(S, acrossLow, dense).sub(room);
      upper = fromArray(S, acrossHigh, dense).add(room);
      limited = limited.blend(lower, limited.lt(lower)).blend(upper, upper.lt(limited));
      limited.intoArray(faces, i);
      changed += limited.lt(face).or(face.lt(limited)).trueCount();
    }
    return changed;
  }
}
