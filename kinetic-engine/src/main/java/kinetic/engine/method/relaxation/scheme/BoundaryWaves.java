package kinetic.engine.method.relaxation.scheme;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.ghost.Auxiliaries;

/** The stored waves at a boundary: a wall swaps them, and a held state is in equilibrium. */
public final class BoundaryWaves implements Auxiliaries {
  private final Scheme scheme;
  private final Lambda lambda;
  private final Maxwellian maxwellian;

  @Inject
  BoundaryWaves(Scheme scheme, Physics physics, Lambda lambda) {
    this.scheme = scheme;
    this.lambda = lambda;
    maxwellian =
        new Maxwellian(physics, scheme.waves(), scheme.layout().longestLine(), scheme.kernels());
  }

  @Override
  public int count() {
    return scheme.storesWaves() ? scheme.waves().count() : 0;
  }

  @Override
  public int mirror(int wave, int axis) {
    return scheme.waves().mirror(wave, axis);
  }

  @Override
  public void derive(double[][] conserved, double[][][] waves, int from, int to) {
    maxwellian.apply(conserved, lambda.ofStoredWaves(), waves, from, to);
  }
}
