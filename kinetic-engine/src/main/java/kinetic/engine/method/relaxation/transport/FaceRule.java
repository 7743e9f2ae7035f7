package kinetic.engine.method.relaxation.transport;

import jakarta.inject.Inject;
import java.util.List;
import kinetic.api.FaceLimiter;
import kinetic.api.NonlinearStencil;
import kinetic.api.Stabiliser;
import kinetic.api.WaveWindow;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Taps;
import kinetic.engine.kernel.Window;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import org.jspecify.annotations.Nullable;

/**
 * Turns the points around faces into face values: the stencil, {@code f[i + 1/2] = sum_k beta_k f[i
 * + k]}, and then the limiters.
 */
public final class FaceRule {
  private final Kernels kernels;
  private final Taps taps;
  private final @Nullable NonlinearStencil nonlinear;
  private final Stabiliser[] stabilisers;

  private final long[] changed;
  private final int first;
  private final int last;
  private @Nullable DeviationWindow deviations;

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

  /** The rule of a case. */
  @Inject
  FaceRule(Scheme scheme, SchemeParts parts) {
    this(
        scheme.kernels(),
        new FaceWeights(parts.stencil()),
        parts.stencil() instanceof NonlinearStencil stencil ? stencil : null,
        parts.stabilisers());
    Passengers passengers = Passengers.of(parts.physics());
    if (passengers.hasTwins() && parts.localWaves().isEmpty() && !parts.hasLinearFaces()) {
      deviations = new DeviationWindow(passengers, first, last);
    }
  }

  public static FaceRule firstOrder(Kernels kernels) {
    return new FaceRule(kernels, FaceWeights.firstOrder(), null, List.of());
  }

  /** How many points on either side of a face are read. */
  int reach() {
    return Math.max(1 - first, last);
  }

  Window newWindow(int axis) {
    return new Window(axis, first, last);
  }

  void reconstruct(Window wave, double[][] faces, int from, int to) {
    if (nonlinear != null) {
      nonlinear.reconstruct(
          deviations == null ? wave : deviations.of(wave, from, to), faces, from, to);
    } else {
      for (int variable = 0; variable < faces.length; variable++) {
        for (int tap = 0; tap < taps.size(); tap += Kernels.POINTS_IN_PASS) {
          kernels.faceValues(faces[variable], wave, variable, taps, tap, from, to);
        }
      }
    }
  }

  /**
   * Returns whether a value changed. Changes are counted for the faces before {@code countedTo}.
   */
  boolean limit(Window wave, double[][] faces, int from, int to, int countedTo) {
    if (deviations == null) {
      return applyLimiters(wave, faces, from, to, countedTo);
    }
    WaveWindow shown = deviations.of(wave, from, to);
    boolean any = applyLimiters(shown, deviations.rebased(faces, from, to), from, to, countedTo);
    deviations.passOn(faces, from, to);
    return any;
  }

  private boolean applyLimiters(
      WaveWindow wave, double[][] faces, int from, int to, int countedTo) {
    boolean any = false;
    for (int n = 0; n < stabilisers.length; n++) {
      if (stabilisers[n] instanceof FaceLimiter limiter) {
        int counted = from < countedTo ? limiter.limit(wave, faces, from, countedTo) : 0;
        int uncounted = countedTo < to ? limiter.limit(wave, faces, countedTo, to) : 0;
        changed[n] += counted;
        any |= counted + uncounted > 0;
      }
    }
    return any;
  }

  /** Counts faces for a stabiliser that the transport applies itself. */
  void count(int stabiliser, int faces) {
    changed[stabiliser] += faces;
  }

  /** How many face values the stabiliser at a position has changed. */
  public long changedBy(int stabiliser) {
    return changed[stabiliser];
  }
}
