package kinetic.engine.mesh.boundary;

import java.util.stream.IntStream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Boundary;
import kinetic.api.BoundaryPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.PartialState;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.engine.mesh.medium.Boarding;

/** Holds a given state at the ghost points, or some variables of it beside those of the edge. */
public final class FixedBoundary extends AbstractPlugin implements BoundaryPlugin {
  private static final Option<PartialState> STATE =
      Option.wholeOrPartialState("The state beyond the side");

  public FixedBoundary() {
    super("fixed", "Holds a state or a part of it, which may depend on position and time", STATE);
  }

  @Override
  public Boundary.Rule create(Options options, Setup setup) {
    PartialState state = options.get(STATE);
    int count = setup.physics().variables().size();
    if (!IntStream.range(0, count).allMatch(state::gives)) {
      return (ghosts, from, to) -> {
        double[][] variables = ghosts.edge(from, to);
        Boarding.Carrier.offer(ghosts, variables, from, to);
        state.evaluate(ghosts, variables, from, to);
        ghosts.follow(variables, from, to);
      };
    }
    ScratchRows scratch = new ScratchRows(count);
    return (ghosts, from, to) -> {
      double[][] variables = scratch.get(to);
      state.evaluate(ghosts, variables, from, to);
      ghosts.hold(variables, from, to);
    };
  }
}
