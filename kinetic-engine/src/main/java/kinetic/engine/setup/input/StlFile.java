package kinetic.engine.setup.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import kinetic.engine.setup.casefile.TextFile;

/** Reads the triangles of an STL file, as text or in binary. Stored normals are not trusted. */
public final class StlFile {
  public static final long LARGEST = 2L << 30;
  static final int MOST_TRIANGLES = 5_000_000;

  private static final int HEADER = 84;
  private static final int RECORD = 50;
  private static final int BATCH = 4096;
  private static final int SAMPLE = 512;

  private StlFile() {}

  /**
   * The nine coordinates of each triangle.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static double[] read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      long size = Files.size(file);
      byte[] header = stream.readNBytes(HEADER);
      long declared =
          size < HEADER ? 0 : Integer.toUnsignedLong(littleEndian(header).getInt(HEADER - 4));
      // Many binary files start with "solid" too, so the first word decides nothing.
      if (size != HEADER + RECORD * declared && isText(file)) {
        try (Reader reader = TextFile.open(file)) {
          return new StlText(reader).triangles();
        }
      }
      return binary(stream, count(declared, size));
    } catch (IOException e) {
      throw TableFile.unreadable(e);
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static boolean isText(Path file) throws IOException {
    char[] start = new char[SAMPLE];
    try (Reader reader = TextFile.open(file)) {
      return IntStream.range(0, reader.read(start))
          .allMatch(n -> start[n] >= ' ' || Character.isWhitespace(start[n]));
    }
  }

  private static int count(long declared, long size) {
    long held = Math.max(0, size - HEADER) / RECORD;
    // A program that writes to a pipe cannot go back to fill in the count.
    long count = declared == 0 ? held : declared;
    if (size < HEADER || count > held) {
      throw new IllegalArgumentException(
          "the file is cut short, or is not STL: %s. Copy or export it again"
              .formatted(
                  size < HEADER
                      ? "it ends within the header"
                      : "its header announces %s triangles, and it holds %s"
                          .formatted(count, held)));
    }
    if (count > MOST_TRIANGLES) {
      throw tooMany();
    }
    return (int) count;
  }

  static IllegalArgumentException tooMany() {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "an STL file can have at most %,d triangles. Export it with a coarser tolerance: triangles much smaller than a cell add nothing",
            MOST_TRIANGLES));
  }

  private static double[] binary(InputStream stream, int count) throws IOException {
    double[] coordinates = new double[9 * count];
    for (int first = 0; first < count; first += BATCH) {
      int length = Math.min(BATCH, count - first);
      ByteBuffer records = littleEndian(stream.readNBytes(RECORD * length));
      if (records.limit() < RECORD * length) {
        throw new IOException("it shrank while it was read");
      }
      for (int n = 0; n < 9 * length; n++) {
        float coordinate = records.getFloat(RECORD * (n / 9) + Float.BYTES * (3 + n % 9));
        if (!Float.isFinite(coordinate)) {
          throw new IllegalArgumentException(
              "triangle %s has the coordinate %s. Export the file again"
                  .formatted(first + n / 9 + 1, coordinate));
        }
        coordinates[9 * first + n] = coordinate;
      }
    }
    return coordinates;
  }
}
