package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.GhostPoints;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;

/** A zero gradient across the side. */
public final class OutflowBoundary extends AbstractPlugin implements BoundaryPlugin {
  public OutflowBoundary() {
    super("outflow", "Lets waves leave, by repeating the edge cells");
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return Reflecting.of(GhostPoints::repeatEdge, SideConditions.Kind.LEVEL);
  }
}
