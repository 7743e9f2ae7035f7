package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.GhostPoints;
import kinetic.api.Options;
import kinetic.api.Setup;

/** A slip wall, which is the same as a plane of symmetry. */
public final class WallBoundary extends AbstractPlugin implements BoundaryPlugin {
  public WallBoundary() {
    super("wall", "A reflecting slip wall, or a plane of symmetry");
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return GhostPoints::mirror;
  }
}
