package kinetic.engine.io.checkpoint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.text.Words;

/**
 * The layout of a checkpoint: a preamble, the header, the values in global cell order, and their
 * checksum. docs/output.md describes it, and a change of it needs a new version.
 *
 * @param valuesOffset where the values start
 * @param checksum what the file gives as theirs
 */
public record CheckpointFile(Path path, Header header, long valuesOffset, long checksum) {
  private static final byte[] MAGIC = "KINETICP".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 2;
  private static final int PREAMBLE = 24;
  private static final int CHECKED_PREAMBLE = PREAMBLE - Integer.BYTES;

  /** The bytes before the values. */
  public static byte[] opening(Header header) throws IOException {
    byte[] encoded = header.encode();
    byte[] padded = Arrays.copyOf(encoded, Math.ceilDiv(encoded.length, 8) * 8);
    ByteBuffer preamble = ByteBuffer.allocate(PREAMBLE);
    preamble.put(MAGIC).putInt(VERSION).putInt(padded.length).putInt(crc(padded, padded.length));
    preamble.putInt(crc(preamble.array(), CHECKED_PREAMBLE));
    return ByteBuffer.allocate(PREAMBLE + padded.length).put(preamble.array()).put(padded).array();
  }

  /** The bytes after the values. */
  public static byte[] closing(long checksum) {
    return ByteBuffer.allocate(Long.BYTES).putLong(checksum).array();
  }

  /**
   * Reads the header, and checks all but the values.
   *
   * @throws IOException with the reason, if the file is damaged
   * @throws InvalidCaseException if a later release wrote it
   */
  public static CheckpointFile open(Path path) throws IOException {
    long size = Files.size(path);
    try (DataInputStream in = stream(path)) {
      byte[] start = new byte[PREAMBLE];
      in.readFully(start);
      ByteBuffer preamble = ByteBuffer.wrap(start);
      require(Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length), "it is no checkpoint");
      require(
          preamble.getInt(CHECKED_PREAMBLE) == crc(start, CHECKED_PREAMBLE),
          "its first bytes do not match their checksum");
      int version = preamble.position(MAGIC.length).getInt();
      if (version < 1 || version > VERSION) {
        throw new InvalidCaseException(
            "%s: this checkpoint has format %s, and this Kinetic reads formats 1 to %s. Resume with the release that wrote it."
                .formatted(Words.printable(path.toString()), version, VERSION));
      }
      int length = preamble.getInt();
      require(length >= 0 && length <= size - PREAMBLE, "it is cut short");
      byte[] encoded = in.readNBytes(length);
      require(
          preamble.getInt() == crc(encoded, encoded.length),
          "its header does not match its checksum");
      Header header = Header.decode(ByteBuffer.wrap(encoded), version);
      long stored = size - PREAMBLE - length - Long.BYTES;
      require(stored / Double.BYTES >= header.valueCount(), "it is cut short");
      require(stored == header.valueCount() * Double.BYTES, "it has bytes after its end");
      in.skipNBytes(stored);
      return new CheckpointFile(path, header, (long) PREAMBLE + length, in.readLong());
    } catch (EOFException e) {
      throw new IOException("it is cut short", e);
    }
  }

  /** Takes the checksum that the values have now. */
  public void requireChecksum(long found) throws IOException {
    if (found != checksum) {
      throw damagedValues();
    }
  }

  public static IOException damagedValues() {
    return new IOException("its values do not match their checksum");
  }

  private static DataInputStream stream(Path path) throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(path)));
  }

  private static int crc(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}
