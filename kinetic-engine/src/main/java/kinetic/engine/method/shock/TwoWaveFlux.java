package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.medium.Passengers;

/**
 * The flux of a kinetic model with two local waves, which is that of Harten, Lax and van Leer.
 * Between the states L and R:
 *
 * <pre>
 * a = min(0, slowest(L), slowest(R)),   b = max(0, fastest(L), fastest(R))
 * F = (b A(L) - a A(R) + a b (R - L)) / (b - a)
 * </pre>
 *
 * Where a = b = 0 it is the mean of the two fluxes, and where a speed is NaN it is NaN.
 */
public final class TwoWaveFlux {
  private final Physics physics;
  private final ShockKernels kernels;
  private final InnerWaves inner;
  private final Passengers passengers;

  /** The variables that may not be negative, if they have twins. */
  private final int[] bounded;

  private final ScratchRows fluxRows;
  private final ScratchRows speedRows = new ScratchRows(2);
  private final ScratchRows weightRow = new ScratchRows(1);
  private int left;
  private int right;

  @Inject
  public TwoWaveFlux(Physics physics, ShockKernels kernels, InnerWaves inner) {
    this.inner = inner;
    this.physics = physics;
    this.kernels = kernels;
    fluxRows = new ScratchRows(physics.variables().size());
    passengers = Passengers.of(physics);
    bounded =
        IntStream.range(0, passengers.hasTwins() ? passengers.evolved() : 0)
            .filter(v -> physics.positiveQuantities().contains(physics.conservedVariables().get(v)))
            .toArray();
  }

  /**
   * Writes the fluxes of {@code count} faces from index {@code at} on. Their states start at {@code
   * left} and at {@code right}, in stretches that overlap or touch.
   *
   * @return the speed of the fastest face
   */
  public double between(
      int axis, double[][] states, int left, int right, int count, double[][] out, int at) {
    this.left = left;
    this.right = right;
    int from = Math.min(left, right), to = Math.max(left, right) + count;
    double[][] fluxes = fluxRows.get(to), speeds = speedRows.get(to);
    double[] weights = weightRow.get(3 * count)[0];
    physics.signedSpeeds(axis, states, speeds[0], speeds[1], from, to);
    inner.widen(axis, states, left, right, count, speeds);
    double fastest = kernels.twoWaveWeights(speeds[0], speeds[1], left, right, weights, count);
    physics.flux(axis, states, fluxes, from, to);
    for (int v = 0; v < states.length; v++) {
      kernels.twoWaveFlux(states[v], fluxes[v], left, right, weights, out[v], at, count);
    }
    for (int v : bounded) {
      takeOnlyWhatIsThere(v, states, out[passengers.twinOf(v)], at, count);
    }
    passengers.net(out, at, at + count);
    return fastest;
  }

  /**
   * Without the twin's dissipation, more could leave a side than its wave brings to the face, as
   * from a shore when the lake falls. This bounds it, as a hydrostatic reconstruction does.
   */
  private void takeOnlyWhatIsThere(int v, double[][] states, double[] twinFlux, int at, int count) {
    double[] u = states[v], twin = states[passengers.twinOf(v)], flux = fluxRows.get(0)[v];
    double[] slowest = speedRows.get(0)[0], fastest = speedRows.get(0)[1];
    for (int n = 0; n < count; n++) {
      int l = left + n, r = right + n;
      double jump = twin[r] - twin[l];
      double held =
          jump > 0
              ? u[r] - flux[r] / Math.max(fastest[l], fastest[r])
              : u[l] - flux[l] / Math.min(slowest[l], slowest[r]);
      if (jump != 0 && held < Math.abs(jump)) {
        twinFlux[at + n] *= Math.max(0, held) / Math.abs(jump);
      }
    }
  }

  /** The speed of face n of the last call, or NaN. */
  public double speedOf(int n) {
    double[][] speeds = speedRows.get(0);
    return Math.max(
        -Math.min(speeds[0][left + n], speeds[0][right + n]),
        Math.max(speeds[1][left + n], speeds[1][right + n]));
  }
}
