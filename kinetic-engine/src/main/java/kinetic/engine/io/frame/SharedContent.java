package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import kinetic.api.OutputFolder;

/**
 * A file of which each rank writes its part.
 *
 * @param streamed what is done for a folder that takes only a stream
 */
public record SharedContent(OutputFolder.Content streamed, Writing inParts)
    implements OutputFolder.Content {
  /** Creates a file, and has all ranks fill it. */
  public interface Writing {
    void write(Path file) throws IOException;
  }

  @Override
  public void writeTo(OutputStream stream) throws IOException {
    streamed.writeTo(stream);
  }

  @Override
  public void writeToFile(Path file) throws IOException {
    inParts.write(file);
  }
}
