package kinetic.engine.checkpoint;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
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
 */
public record CheckpointFile(Path path, Header header, long valuesOffset) {
  private static final byte[] MAGIC = "KINETICP".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final int PREAMBLE = 24;
  private static final int CHECKED_PREAMBLE = PREAMBLE - Integer.BYTES;
  private static final int STRETCH = 8_192;

  public static void write(Header header, StoredRows state, OutputStream stream)
      throws IOException {
    byte[] encoded = header.encode();
    byte[] padded = Arrays.copyOf(encoded, Math.ceilDiv(encoded.length, 8) * 8);
    ByteBuffer preamble = ByteBuffer.allocate(PREAMBLE);
    preamble.put(MAGIC).putInt(VERSION).putInt(padded.length).putInt(crc(padded, padded.length));
    preamble.putInt(crc(preamble.array(), CHECKED_PREAMBLE));
    DataOutputStream out = new DataOutputStream(stream);
    out.write(preamble.array());
    out.write(padded);
    ByteBuffer bytes = ByteBuffer.allocate(STRETCH * Double.BYTES);
    long number = 0;
    long sum = 0;
    for (double[] row : state.rows()) {
      for (int done = 0; done < state.length(); done += STRETCH) {
        int count = Math.min(STRETCH, state.length() - done);
        bytes.asDoubleBuffer().put(row, state.from() + done, count);
        out.write(bytes.array(), 0, count * Double.BYTES);
      }
      sum += ValueSum.of(number, row, state.from(), state.from() + state.length());
      number += state.length();
    }
    out.writeLong(sum);
  }

  /**
   * Reads the header, and checks the whole file.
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
      if (version != VERSION) {
        throw new InvalidCaseException(
            "%s: this checkpoint has format %s, and this Kinetic reads format %s. Resume with the release that wrote it."
                .formatted(Words.printable(path.toString()), version, VERSION));
      }
      int length = preamble.getInt();
      require(length >= 0 && length <= size - PREAMBLE, "it is cut short");
      byte[] encoded = in.readNBytes(length);
      require(
          preamble.getInt() == crc(encoded, encoded.length),
          "its header does not match its checksum");
      Header header = Header.decode(ByteBuffer.wrap(encoded));
      long stored = size - PREAMBLE - length - Long.BYTES;
      require(stored / Double.BYTES >= header.valueCount(), "it is cut short");
      require(stored == header.valueCount() * Double.BYTES, "it has bytes after its end");
      readValues(in, header.valueCount(), (_, _, _) -> {});
      return new CheckpointFile(path, header, (long) PREAMBLE + length);
    } catch (EOFException e) {
      throw new IOException("it is cut short", e);
    }
  }

  /** Reads the values into a state. */
  public void load(StoredRows state) throws IOException {
    require(state.valueCount() == header.valueCount(), "its values do not fit the grid");
    try (DataInputStream in = stream(path)) {
      in.skipNBytes(valuesOffset);
      readValues(
          in,
          header.valueCount(),
          (number, values, count) -> {
            for (int done = 0; done < count; ) {
              double[] row = state.rows().get((int) ((number + done) / state.length()));
              int cell = (int) ((number + done) % state.length());
              int taken = Math.min(count - done, state.length() - cell);
              System.arraycopy(values, done, row, state.from() + cell, taken);
              done += taken;
            }
          });
    }
  }

  private interface Receiver {
    void take(long number, double[] values, int count);
  }

  private static void readValues(DataInputStream in, long total, Receiver receiver)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(STRETCH * Double.BYTES);
    double[] values = new double[STRETCH];
    long sum = 0;
    for (long number = 0; number < total; number += STRETCH) {
      int count = (int) Math.min(STRETCH, total - number);
      in.readFully(bytes.array(), 0, count * Double.BYTES);
      bytes.asDoubleBuffer().get(values, 0, count);
      sum += ValueSum.of(number, values, 0, count);
      receiver.take(number, values, count);
    }
    require(in.readLong() == sum, "its values do not match their checksum");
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
