package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.medium.Passengers;
import org.jspecify.annotations.Nullable;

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

  private final MaterialFaces materials;
  private final Shores shores;

  /** For single faces at shores, which has to leave the speeds of this one alone. */
  private @Nullable TwoWaveFlux atShores;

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
    materials = new MaterialFaces(physics);
    shores = new Shores(physics);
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
    if (passengers.exist()) {
      shores.bound(states, fluxes, speeds, left, right, count, out, at);
      passengers.net(out, at, at + count);
      replaceAtJumps(axis, states, count, out, at);
    }
    return fastest;
  }

  private void replaceAtJumps(int axis, double[][] states, int count, double[][] out, int at) {
    for (int n = 0; materials.arePossible() && n < count; n++) {
      if (materials.lieBetween(states, left + n, right + n)) {
        materials.replace(
            axis, states, fluxRows.get(0), speedRows.get(0), left + n, right + n, out, at + n);
      }
    }
    for (int n = 0; shores.arePossible() && n < count; n++) {
      double[][] pair = shores.across(states, left + n, right + n);
      if (pair != null) {
        atShores = atShores == null ? new TwoWaveFlux(physics, kernels, inner) : atShores;
        atShores.between(axis, pair, 0, 1, 1, out, at + n);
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
