package kinetic.engine.mesh.obstacle;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import kinetic.api.Physics;

/** The mean flux along its axis that the last attempt at a step had through each own wall. */
@Singleton
public final class WallFluxes {
  /** By variable and by position in {@link Walls#own}. */
  public final double[][] transport;

  /** The flux G, which has the other sign. */
  public final double[][] diffusion;

  @Inject
  WallFluxes(Walls walls, Physics physics) {
    transport = new double[physics.variables().size()][walls.own().size()];
    diffusion = new double[transport.length][walls.own().size()];
  }
}
