package kinetic.api;

/** Adds a boundary, chosen in {@code [boundary]}. */
public interface BoundaryPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Boundary create(Options options, Setup setup);
}
