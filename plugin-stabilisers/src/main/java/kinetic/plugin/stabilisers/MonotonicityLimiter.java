package kinetic.plugin.stabilisers;

import static kinetic.plugin.stabilisers.MonotoneBounds.atLeast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.FaceLimiter;
import kinetic.api.Physics;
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
sealed class MonotonicityLimiter implements FaceLimiter permits VectorMonotonicityLimiter {
  /** A leader that hardly moves, like the energy at a contact, must not excuse the others. */
  static final double VOICE = 0.1;

  /** Smooth flow leaves the bounds by tiny amounts, for which scaling would cost it its order. */
  static final double NEGLIGIBLE = 1e-4;

  /** The shares of its size by which a variable may exceed its two kinds of bounds. */
  record Slack(double across, double upwind) {
    static final Slack NONE = new Slack(0, 0);
    static final Slack LEADER = new Slack(0.005, 0.1);
    static final Slack COMPONENT = new Slack(0.005, Double.POSITIVE_INFINITY);
  }

  final int[] leaders;
  final int[] followers;
  final Slack[] slacks;

  private final double smoothBelow;
  private final MonotoneBounds[] bounds;

  MonotonicityLimiter(Physics physics, double alpha, boolean joint, double smoothBelow) {
    this.smoothBelow = smoothBelow;
    List<String> names = physics.variables();
    bounds = names.stream().map(_ -> new MonotoneBounds(alpha)).toArray(MonotoneBounds[]::new);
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
        IntStream.range(0, slacks.length)
            .filter(v -> Arrays.binarySearch(leaders, v) < 0)
            .toArray();
  }

  @Override
  public final int reach() {
    return 2;
  }

  @Override
  public final double smoothBelow() {
    return smoothBelow;
  }

  @Override
  public int limit(WaveWindow wave, double[][] faces, int from, int to) {
    int changed = 0;
    for (int i = from; i < to; i++) {
      boolean joint = false;
      for (int leader : leaders) {
        joint |= bounds[leader].doubts(wave, leader, i, faces[leader][i], NEGLIGIBLE);
      }
      changed += joint ? limitJointly(wave, faces, i) : clipFollowers(wave, faces, i);
    }
    return changed;
  }

  /** Where the leaders are within their bounds, the factor is 1. */
  private int clipFollowers(WaveWindow wave, double[][] faces, int i) {
    int changed = 0;
    for (int v : followers) {
      if (bounds[v].doubts(wave, v, i, faces[v][i], slacks[v].across / 2)) {
        bounds[v].compute(wave, v, i);
        changed += apply(v, faces[v], i, 1);
      }
    }
    return changed;
  }

  private int limitJointly(WaveWindow wave, double[][] faces, int i) {
    for (int v = 0; v < faces.length; v++) {
      bounds[v].compute(wave, v, i);
    }
    double factor = jointFactor(faces, i);
    int changed = 0;
    for (int v = 0; v < faces.length; v++) {
      changed += apply(v, faces[v], i, factor);
    }
    return changed;
  }

  /** Where no leader moves, the factor is infinite or NaN, and scales nothing. */
  private double jointFactor(double[][] faces, int i) {
    double largest = 0;
    for (int leader : leaders) {
      largest = atLeast(largest, bounds[leader].relativeStep(faces[leader][i]));
    }
    double factor = 0;
    for (int leader : leaders) {
      MonotoneBounds own = bounds[leader];
      double face = faces[leader][i];
      double allowed = own.clipFromUpwind(own.clipAcross(face, 0), 0);
      double asked = atLeast(own.relativeStep(face), largest * VOICE);
      factor = atLeast(factor, own.relativeStep(allowed) / asked);
    }
    return factor + NEGLIGIBLE / largest;
  }

  private int apply(int variable, double[] faces, int i, double factor) {
    MonotoneBounds own = bounds[variable];
    double face = faces[i];
    double scaled = factor < 1 ? own.upwind() + (face - own.upwind()) * factor : face;
    faces[i] =
        own.clipAcross(
            own.clipFromUpwind(scaled, own.size() * slacks[variable].upwind),
            own.size() * slacks[variable].across);
    return faces[i] < face || face < faces[i] ? 1 : 0;
  }
}
