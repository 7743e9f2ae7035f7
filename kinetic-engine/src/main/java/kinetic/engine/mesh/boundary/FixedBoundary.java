package kinetic.engine.mesh.boundary;

import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** Holds a given state at the ghost points. */
public final class FixedBoundary extends AbstractPlugin implements BoundaryPlugin {
  private static final Option<StateFunction> STATE = Option.state("The state beyond the side");

  public FixedBoundary() {
    super("fixed", "Holds a state, which may depend on position and time", STATE);
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    StateFunction state = options.get(STATE);
    ScratchRows scratch = new ScratchRows(setup.physics().variables().size());
    return (ghosts, from, to) -> {
      double[][] variables = scratch.get(to);
      state.evaluate(ghosts, variables, from, to);
      ghosts.hold(variables, from, to);
    };
  }
}
