package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;

/** Joins opposite sides. */
public final class PeriodicBoundary extends AbstractPlugin implements BoundaryPlugin {
  public PeriodicBoundary() {
    super("periodic", "Joins a side to the opposite one");
  }

  @Override
  public Boundary create(Options options, Setup setup) {
    return new Boundary.Periodic();
  }
}
