package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;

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
    return fastest;
  }

  /** The speed of face n of the last call, or NaN. */
  public double speedOf(int n) {
    double[][] speeds = speedRows.get(0);
    return Math.max(
        -Math.min(speeds[0][left + n], speeds[0][right + n]),
        Math.max(speeds[1][left + n], speeds[1][right + n]));
  }
}
