package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;

/** The solution, and the memory that a step works in. */
@Singleton
final class States {
  private final State[] states;

  @Inject
  States(Layout layout, Physics physics) {
    int variables = physics.variables().size();
    states = new State[OneStepScheme.statesFor(physics)];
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

  /** Only a step with diffusion has it. */
  State spare() {
    return states[2];
  }

  void takeSpareAsResult() {
    State result = states[1];
    states[1] = states[2];
    states[2] = result;
  }

  void accept() {
    State old = states[0];
    states[0] = states[1];
    states[1] = old;
  }
}
