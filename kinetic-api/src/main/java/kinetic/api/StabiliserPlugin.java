package kinetic.api;

/** Adds a stabiliser, chosen in {@code scheme.stabilisers}. */
public interface StabiliserPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Stabiliser create(Options options, Setup setup);
}
