package kinetic.engine.method.relaxation.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.kernel.Combination;
import kinetic.engine.kernel.Kernels;

/**
 * Computes the equilibrium waves of a row of conserved variables. For N waves of velocities c:
 *
 * <pre>
 * M_i(u) = u / N + sum_d c_id A_d(u) / sum_j c_jd^2
 * </pre>
 */
public final class Maxwellian {
  private final Physics physics;
  private final Waves waves;
  private final int[] members;
  private final int[] axes;
  private final double[][][] fluxes;
  private final Combination combination;

  /** Computes the waves {@code members}, on rows of the given length. */
  public Maxwellian(Physics physics, Waves waves, int[] members, int rowLength, Kernels kernels) {
    this.physics = physics;
    this.waves = waves;
    this.members = members.clone();
    axes =
        IntStream.range(0, waves.dimensions())
            .filter(axis -> Arrays.stream(members).anyMatch(w -> waves.velocity(w, axis) != 0))
            .toArray();
    fluxes = new double[axes.length][physics.variables().size()][rowLength];
    combination = new Combination(kernels, rowLength);
  }

  /** Computes all waves. */
  public Maxwellian(Physics physics, Waves waves, int rowLength, Kernels kernels) {
    this(physics, waves, IntStream.range(0, waves.count()).toArray(), rowLength, kernels);
  }

  /** Writes the Maxwellian of member n to {@code out[n]}. */
  public void apply(double[][] conserved, double lambda, double[][][] out, int from, int to) {
    for (int n = 0; n < axes.length; n++) {
      physics.flux(axes[n], conserved, fluxes[n], from, to);
    }
    for (int variable = 0; variable < conserved.length; variable++) {
      for (int member = 0; member < members.length; member++) {
        for (int n = 0; n < axes.length; n++) {
          double weight = waves.fluxWeight(members[member], axes[n]);
          if (weight != 0) {
            combination.plus(weight / lambda, fluxes[n][variable]);
          }
        }
        // The fluxes are added to each other first, so that x and y may swap.
        combination.plus(1.0 / waves.count(), conserved[variable]);
        combination.into(out[member][variable], from, to);
      }
    }
  }
}
