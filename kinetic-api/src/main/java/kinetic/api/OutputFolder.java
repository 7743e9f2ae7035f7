package kinetic.api;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Where the files of a run go. Implemented by the engine, or by a program that embeds it. */
public interface OutputFolder {
  /** The bytes of one file. */
  interface Content {
    /** Writes the bytes, and leaves the stream open. */
    void writeTo(OutputStream stream) throws IOException;

    /**
     * Creates a file of the same bytes, which must not exist yet. A folder on disk should prefer
     * this, since several processes can then write a part each.
     */
    default void writeToFile(Path file) throws IOException {
      try (OutputStream stream =
          new BufferedOutputStream(
              Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        writeTo(stream);
      }
    }
  }

  /** Creates or replaces the file {@code name}, which appears whole or not at all. */
  void write(String name, Content content) throws IOException;
}
