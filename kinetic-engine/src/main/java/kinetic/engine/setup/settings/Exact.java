package kinetic.engine.setup.settings;

import java.util.List;
import java.util.Optional;
import kinetic.api.StateFunction;

/**
 * What a run's errors are measured against.
 *
 * @param variables those that the state gives
 * @param caveat why there is no state although the case names one, or where it stops to hold
 */
public record Exact(
    Optional<Choice<StateFunction>> state, List<String> variables, Optional<String> caveat) {
  static final Exact NONE = new Exact(Optional.empty(), List.of(), Optional.empty());
}
