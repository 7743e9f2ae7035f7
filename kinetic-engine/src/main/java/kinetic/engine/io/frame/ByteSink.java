package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;

/** Takes pieces of a file in the order of their positions, perhaps with gaps that others fill. */
public interface ByteSink {
  void put(long position, byte[] bytes, int length) throws IOException;

  default void put(long position, byte[] bytes) throws IOException {
    put(position, bytes, bytes.length);
  }

  /** For pieces that leave no gap. */
  static ByteSink of(OutputStream stream) {
    return (_, bytes, length) -> stream.write(bytes, 0, length);
  }
}
