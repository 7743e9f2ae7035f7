package kinetic.api;

import java.io.IOException;
import java.io.OutputStream;

/** Where the files of a run go. Implemented by the engine, or by a program that embeds it. */
public interface OutputFolder {
  /** The bytes of one file. */
  interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream stream) throws IOException;
  }

  /** Creates or replaces the file {@code name}, which appears whole or not at all. */
  void write(String name, Content content) throws IOException;
}
