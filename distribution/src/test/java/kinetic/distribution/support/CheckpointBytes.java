package kinetic.distribution.support;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Reads and edits a checkpoint by the description in docs/output.md, not by the engine's code. */
public final class CheckpointBytes {
  public static final int VERSION = 8;
  public static final int HEADER = 24;
  public static final int STEPPING_SECONDS = HEADER + 40;

  private CheckpointBytes() {}

  public static int valuesOffset(byte[] file) {
    return HEADER + ByteBuffer.wrap(file).getInt(12);
  }

  /** The checksum of every {@code stride}th value from number {@code first} on. */
  public static long sum(byte[] file, int first, int stride) {
    long sum = 0;
    for (int n = first; valuesOffset(file) + 8 * (n + 1) < file.length; n += stride) {
      long z = ByteBuffer.wrap(file).getLong(valuesOffset(file) + 8 * n);
      z += (n + 1L) * 0x9E3779B97F4A7C15L;
      z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
      z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
      sum += z ^ (z >>> 31);
    }
    return sum;
  }

  /** Makes the checksums fit an edit that has left the length of the header alone. */
  public static byte[] sealed(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file);
    bytes.putInt(16, crc(file, HEADER, valuesOffset(file)));
    bytes.putInt(20, crc(file, 0, 20));
    bytes.putLong(file.length - 8, sum(file, 0, 1));
    return file;
  }

  private static int crc(byte[] bytes, int from, int to) {
    CRC32 crc = new CRC32();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }
}
