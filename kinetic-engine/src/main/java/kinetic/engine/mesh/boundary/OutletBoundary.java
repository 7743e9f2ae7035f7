package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.PartialState;
import kinetic.api.Setup;

/** An open side, beyond which only a pressure or a depth is known. */
public final class OutletBoundary extends AbstractPlugin implements BoundaryPlugin {
  private static final Option<PartialState> STATE =
      Option.partialState("What is known outside, such as the pressure");

  public OutletBoundary() {
    super("outlet", "Holds a pressure, or other variables, while the flow is subsonic", STATE);
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return new OpenSide(setup, options.get(STATE)::evaluate, false);
  }
}
