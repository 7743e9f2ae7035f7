package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.solver.Sources;

/** The solution, and the memory that a step works in. */
@Singleton
final class States {
  private final State[] states;

  @Inject
  States(Layout layout, Physics physics, Sources sources) {
    int variables = physics.variables().size();
    states = new State[OneStepScheme.states(layout.dimensions(), !sources.all().isEmpty())];
    Arrays.setAll(
        states,
        _ -> new State(() -> new Field(layout, variables), layout.dimensions(), variables, 0));
  }

  State old() {
    return states[0];
  }

  State result() {
    return states[1];
  }

  /** Where the first half of the sources goes. It may be the result. */
  State forced() {
    return states[states.length - 1];
  }

  void accept() {
    State old = states[0];
    states[0] = states[1];
    states[1] = old;
  }
}
