package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** An open side, beyond which the whole state is known. */
public final class FarFieldBoundary extends AbstractPlugin implements BoundaryPlugin {
  private static final Option<StateFunction> STATE = Option.state("The undisturbed state outside");

  public FarFieldBoundary() {
    super("far-field", "Lets waves out, and takes those that enter from a given state", STATE);
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    return new OpenSide(setup, options.get(STATE), true);
  }
}
