package kinetic.api;

import java.io.IOException;

/**
 * Writes frames in one format. One instance sees frames in order, but in a resumed run its first is
 * not frame 0, so what it writes should depend on the frame alone. Files named {@code frame-N...},
 * with N the frame's index, are removed when a run goes back to an earlier checkpoint.
 */
public interface FrameWriter {
  /**
   * Looks at the initial state before anything is written, also when a case is only checked.
   *
   * @throws IllegalArgumentException to refuse the case, with what to change
   */
  default void check(Frame initial) {}

  /** Writes a frame, which is valid only during the call. */
  void write(Frame frame, OutputFolder folder) throws IOException;
}
