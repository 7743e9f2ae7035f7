package kinetic.api;

/** Adds a stencil, chosen by {@code scheme.stencil}. */
public interface StencilPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  Stencil create(Options options, Setup setup);
}
