package kinetic.engine.io.frame;

import java.io.IOException;
import java.nio.file.Path;

/** Creates a file, and has each rank write its block of the present frame into it. */
public interface SharedImage {
  void write(Image.Format format, Path file) throws IOException;
}
