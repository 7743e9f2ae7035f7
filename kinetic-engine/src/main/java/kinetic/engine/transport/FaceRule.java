package kinetic.engine.transport;

import java.util.List;
import kinetic.api.FaceLimiter;
import kinetic.api.NonlinearStencil;
import kinetic.api.Stabiliser;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Taps;
import kinetic.engine.kernel.Window;
import kinetic.engine.scheme.FaceWeights;
import kinetic.engine.scheme.Parts;
import org.jspecify.annotations.Nullable;

/** Turns the points around faces into face values: the stencil, and then the limiters. */
public final class FaceRule {
  private final Kernels kernels;
  private final Taps taps;
  private final @Nullable NonlinearStencil nonlinear;
  private final Stabiliser[] stabilisers;
  private final long[] changed;
  private final int first;
  private final int last;

  private FaceRule(
      Kernels kernels,
      FaceWeights weights,
      @Nullable NonlinearStencil nonlinear,
      List<Stabiliser> stabilisers) {
    this.kernels = kernels;
    this.nonlinear = nonlinear;
    this.stabilisers = stabilisers.toArray(Stabiliser[]::new);
    taps = weights.taps();
    changed = new long[stabilisers.size()];
    int reach =
        stabilisers.stream()
            .filter(FaceLimiter.class::isInstance)
            .mapToInt(Stabiliser::reach)
            .max()
            .orElse(0);
    first = Math.min(weights.first(), -reach);
    last = Math.max(weights.last(), reach);
  }

  public static FaceRule of(Parts parts, Kernels kernels) {
    NonlinearStencil nonlinear =
        parts.stencil() instanceof NonlinearStencil stencil ? stencil : null;
    return new FaceRule(kernels, new FaceWeights(parts.stencil()), nonlinear, parts.stabilisers());
  }

  public static FaceRule firstOrder(Kernels kernels) {
    return new FaceRule(kernels, FaceWeights.firstOrder(), null, List.of());
  }

  Window newWindow(int axis) {
    return new Window(axis, first, last);
  }

  /** Computes face values. Changes are counted for the faces before {@code countedTo}. */
  void apply(Window wave, double[][] faces, int from, int to, int countedTo) {
    if (nonlinear != null) {
      nonlinear.reconstruct(wave, faces, from, to);
    } else {
      for (int variable = 0; variable < faces.length; variable++) {
        for (int tap = 0; tap < taps.size(); tap += Kernels.POINTS_IN_PASS) {
          kernels.faceValues(faces[variable], wave, variable, taps, tap, from, to);
        }
      }
    }
    for (int n = 0; n < stabilisers.length; n++) {
      if (stabilisers[n] instanceof FaceLimiter limiter) {
        if (from < countedTo) {
          changed[n] += limiter.limit(wave, faces, from, countedTo);
        }
        if (countedTo < to) {
          limiter.limit(wave, faces, countedTo, to);
        }
      }
    }
  }

  /** How many face values the stabiliser at a position has changed. */
  public long changedBy(int stabiliser) {
    return changed[stabiliser];
  }
}
