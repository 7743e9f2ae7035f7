package kinetic.distribution.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/** The pixels of one of our PNG files. {@code PictureIT} checks that VTK sees the same. */
public final class Picture {
  private static final int WIDTH_OFFSET = 16;
  private static final int DATA_OFFSET = 41;

  /** The smallest rectangle around some pixels, and their number. */
  public record Patch(int left, int top, int width, int height, long pixels) {}

  private final int width;
  private final int[] pixels;

  public Picture(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    width = ByteBuffer.wrap(bytes).getInt(WIDTH_OFFSET);
    pixels = new int[width * ByteBuffer.wrap(bytes).getInt(WIDTH_OFFSET + Integer.BYTES)];
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(bytes, DATA_OFFSET, bytes.length))) {
      byte[] sums = new byte[3 * width];
      for (int start = 0; start < pixels.length; start += width) {
        byte[] changes = in.readNBytes(1 + sums.length);
        for (int n = 0; n < sums.length; n++) {
          sums[n] = (byte) (sums[n] + changes[1 + n]);
          pixels[start + n / 3] = (pixels[start + n / 3] << 8) | Byte.toUnsignedInt(sums[n]);
        }
      }
    }
  }

  public int width() {
    return width;
  }

  public int[] pixels() {
    return pixels.clone();
  }

  /** The pixels of some colours, in the columns from {@code left} to before {@code right}. */
  public Patch patch(IntPredicate colour, int left, int right) {
    int[] found =
        IntStream.range(0, pixels.length)
            .filter(n -> colour.test(pixels[n]) && n % width >= left && n % width < right)
            .toArray();
    IntSummaryStatistics x = IntStream.of(found).map(n -> n % width).summaryStatistics();
    IntSummaryStatistics y = IntStream.of(found).map(n -> n / width).summaryStatistics();
    return new Patch(
        x.getMin(),
        y.getMin(),
        x.getMax() - x.getMin() + 1,
        y.getMax() - y.getMin() + 1,
        found.length);
  }
}
