package kinetic.api;

/** Adds a source, chosen in {@code [source]}. */
public interface SourcePlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Source create(Options options, Setup setup);
}
