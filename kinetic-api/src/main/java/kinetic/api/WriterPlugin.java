package kinetic.api;

/** Adds a format of frames, chosen in {@code output.formats}. */
public interface WriterPlugin extends Plugin {
  /**
   * Creates the part for one thread of a run.
   *
   * @throws IllegalArgumentException if the options do not fit each other or the case
   */
  FrameWriter create(Options options, Setup setup);
}
