package kinetic.engine.builtin;

import java.util.List;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** Holds a given state at the ghost points. */
public final class FixedBoundary implements BoundaryPlugin {
  private static final Option<StateFunction> STATE = Option.state("The state beyond the side");

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "Holds a state, which may depend on position and time";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STATE);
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
