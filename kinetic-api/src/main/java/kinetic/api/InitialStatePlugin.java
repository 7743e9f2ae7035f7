package kinetic.api;

import java.util.Optional;

/** Adds a named state, chosen in {@code [initial]} or {@code [exact]}. */
public interface InitialStatePlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  StateFunction create(Options options, Setup setup);

  /**
   * For {@code [exact]}: works out what becomes of the case's initial state, on an unbounded grid
   * and without sources. The engine warns where the case departs from that. By default it is empty,
   * and {@link #create} gives the solution.
   *
   * @throws NoSolutionException if the plugin cannot solve this case
   */
  default Optional<StateFunction> solve(StateFunction initial, Options options, Setup setup) {
    return Optional.empty();
  }
}
