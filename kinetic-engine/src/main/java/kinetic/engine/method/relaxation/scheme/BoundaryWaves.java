package kinetic.engine.method.relaxation.scheme;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.ghost.Auxiliaries;

/** The stored waves at a boundary: a wall swaps them, and a held state is in equilibrium. */
public final class BoundaryWaves implements Auxiliaries {
  private final Scheme scheme;
  private final Lambda lambda;
  private final Maxwellian maxwellian;
  private final boolean allowDrag;

  @Inject
  BoundaryWaves(Scheme scheme, Physics physics, Lambda lambda, SchemeParts parts) {
    // A limiter may tie the flux of mass to that of the energy, which drag changes.
    allowDrag = !scheme.storesWaves() && (parts.hasLinearFaces() || parts.localWaves().isPresent());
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

  @Override
  public boolean allowDrag() {
    return allowDrag;
  }
}
