package kinetic.api;

/** Adds a time integrator, chosen by {@code scheme.integrator}. */
public interface TimeIntegratorPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  TimeIntegrator create(Options options, Setup setup);
}
