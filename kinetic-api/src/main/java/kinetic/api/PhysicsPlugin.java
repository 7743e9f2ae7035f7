package kinetic.api;

/** Adds a system of conservation laws, chosen in {@code [physics]}. */
public interface PhysicsPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Physics create(Options options, Grid grid);
}
