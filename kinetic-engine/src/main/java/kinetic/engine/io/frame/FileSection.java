package kinetic.engine.io.frame;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** One rank's pieces of a file that the leader has created. Adjoining pieces go in one write. */
public final class FileSection implements ByteSink, AutoCloseable {
  private static final int BUFFER = 1 << 20;

  private final FileChannel channel;
  private final ByteBuffer pending = ByteBuffer.allocate(BUFFER);
  private long start;

  public FileSection(Path file) throws IOException {
    try {
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      throw new IOException("the folder has to be on a shared file system, but is missing", e);
    }
  }

  @Override
  public void put(long position, byte[] bytes, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (position + done != start + pending.position() || !pending.hasRemaining()) {
        flush();
        start = position + done;
      }
      int count = Math.min(length - done, pending.remaining());
      pending.put(bytes, done, count);
      done += count;
    }
  }

  private void flush() throws IOException {
    pending.flip();
    while (pending.hasRemaining()) {
      channel.write(pending, start + pending.position());
    }
    pending.clear();
  }

  /** Forces the pieces to disk, which the leader cannot do for another node's cache. */
  @Override
  public void close() throws IOException {
    try (channel) {
      flush();
      channel.force(false);
    }
  }
}
