package kinetic.api;

import java.io.IOException;

/** Writes frames in one format. One instance sees the frames of a run in order. */
public interface FrameWriter {
  /** Writes a frame, which is valid only during the call. */
  void write(Frame frame, OutputFolder folder) throws IOException;
}
