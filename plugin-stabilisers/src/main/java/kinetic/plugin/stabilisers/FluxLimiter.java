package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import kinetic.api.FaceLimiter;
import kinetic.api.VectorCode;
import kinetic.api.WaveWindow;

/**
 * Total-variation limiting, {@code face = f[0] + minmod(face - f[0], f[1] - f[0], alpha (f[0] -
 * f[-1]))}. It is computed as a clip, so that a value which needs no limiting keeps its bits.
 */
final class FluxLimiter implements FaceLimiter {
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private final double alpha;

  FluxLimiter(double alpha) {
    this.alpha = alpha;
  }

  @Override
  public int reach() {
    return 1;
  }

  @Override
  public int limit(WaveWindow wave, double[][] faces, int from, int to) {
    int end = VectorCode.paysWithMasks(S.length()) ? from + S.loopBound(to - from) : from;
    int changed = 0;
    for (int variable = 0; variable < faces.length; variable++) {
      changed += clipVectors(wave, variable, faces[variable], from, end);
      changed += clip(wave, variable, faces[variable], end, to);
    }
    return changed;
  }

  private int clip(WaveWindow wave, int variable, double[] faces, int from, int to) {
    int changed = 0;
    for (int i = from; i < to; i++) {
      double upwind = wave.value(variable, 0, i), downwind = wave.value(variable, 1, i);
      double steepest = upwind + (upwind - wave.value(variable, -1, i)) * alpha;
      double low = Math.min(upwind, Math.max(downwind, steepest));
      double high = Math.max(upwind, Math.min(downwind, steepest));
      if (faces[i] < low || high < faces[i]) {
        faces[i] = high < faces[i] ? high : low;
        changed++;
      }
    }
    return changed;
  }

  private int clipVectors(WaveWindow wave, int variable, double[] faces, int from, int end) {
    double[] far = wave.row(variable, -1),
        near = wave.row(variable, 0),
        next = wave.row(variable, 1);
    int toFar = wave.offset(-1), toNear = wave.offset(0), toNext = wave.offset(1);
    int changed = 0;
    for (int i = from; i < end; i += S.length()) {
      DoubleVector upwind = fromArray(S, near, i + toNear);
      DoubleVector downwind = fromArray(S, next, i + toNext);
      DoubleVector steepest = upwind.add(upwind.sub(fromArray(S, far, i + toFar)).mul(alpha));
      DoubleVector low = upwind.min(downwind.max(steepest));
      DoubleVector high = upwind.max(downwind.min(steepest));
      DoubleVector face = fromArray(S, faces, i);
      VectorMask<Double> below = face.lt(low), above = high.lt(face);
      face.blend(low, below).blend(high, above).intoArray(faces, i);
      changed += below.or(above).trueCount();
    }
    return changed;
  }
}
