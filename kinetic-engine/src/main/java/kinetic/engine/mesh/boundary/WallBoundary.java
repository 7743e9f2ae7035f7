package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.GhostPoints;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;

/** A slip wall, which is the same as a plane of symmetry. */
public final class WallBoundary extends AbstractPlugin implements BoundaryPlugin {
  public WallBoundary() {
    super("wall", "A reflecting slip wall, or a plane of symmetry");
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return Reflecting.of(GhostPoints::mirror, SideConditions.Kind.MIRROR);
  }
}
