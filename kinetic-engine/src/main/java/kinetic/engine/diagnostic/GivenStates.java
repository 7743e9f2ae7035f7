package kinetic.engine.diagnostic;

import java.util.Optional;
import java.util.function.Supplier;
import kinetic.api.StateFunction;

/**
 * Creates the states that a case gives, for the calling thread.
 *
 * @param fromFile the initial state, if a file holds it
 */
public record GivenStates(
    Optional<Supplier<StateFunction>> fromFile, Optional<Supplier<StateFunction>> exact) {}
