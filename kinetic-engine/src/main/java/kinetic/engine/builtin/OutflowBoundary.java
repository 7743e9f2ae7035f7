package kinetic.engine.builtin;

import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.GhostPoints;
import kinetic.api.Options;
import kinetic.api.Setup;

/** A zero gradient across the side. */
public final class OutflowBoundary implements BoundaryPlugin {
  @Override
  public String name() {
    return "outflow";
  }

  @Override
  public String description() {
    return "Lets waves leave, by repeating the edge cells";
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return GhostPoints::repeatEdge;
  }
}
