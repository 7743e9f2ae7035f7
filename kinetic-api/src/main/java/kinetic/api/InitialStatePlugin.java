package kinetic.api;

/** Adds a named state, chosen in {@code [initial]} or {@code [exact]}. */
public interface InitialStatePlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  StateFunction create(Options options, Setup setup);
}
