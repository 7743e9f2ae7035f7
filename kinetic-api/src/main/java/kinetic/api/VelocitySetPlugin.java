package kinetic.api;

/** Adds a velocity set, chosen by {@code scheme.velocities}. */
public interface VelocitySetPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  VelocitySet create(Options options, Setup setup);
}
