package kinetic.engine.builtin;

import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Options;
import kinetic.api.Setup;

/** Joins opposite sides. */
public final class PeriodicBoundary implements BoundaryPlugin {
  @Override
  public String name() {
    return "periodic";
  }

  @Override
  public String description() {
    return "Joins a side to the opposite one";
  }

  @Override
  public Boundary create(Options options, Setup setup) {
    return new Boundary.Periodic();
  }
}
