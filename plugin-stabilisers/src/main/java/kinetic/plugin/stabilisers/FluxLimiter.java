package kinetic.plugin.stabilisers;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import kinetic.api.Physics;
import kinetic.api.WaveWindow;

/**
 * Total-variation limiting, {@code face = f[0] + minmod(face - f[0], f[1] - f[0], alpha (f[0] -
 * f[-1]))}. It is computed as a clip, so that a value which needs no limiting keeps its bits.
 */
final class FluxLimiter extends VectorLimiter {
  private final double alpha;

  FluxLimiter(Physics physics, double alpha) {
    super(1, physics.variables().size());
    this.alpha = alpha;
  }

  @Override
  int limitVectors(WaveWindow wave, double[][] faces, int from, int end) {
    int changed = 0;
    for (int variable = 0; variable < faces.length; variable++) {
      changed += clip(wave, variable, faces[variable], from, end);
    }
    return changed;
  }

  private int clip(WaveWindow wave, int variable, double[] faces, int from, int end) {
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
