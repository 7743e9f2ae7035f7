package kinetic.engine.io.checkpoint;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import kinetic.engine.io.frame.ByteSink;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;

/**
 * One rank's values of a state. A checkpoint numbers those of the whole grid by field, variable, z,
 * y and x. Writing and reading take the position of value 0, and return the part's checksum.
 */
public record StoredRows(State state, Layout layout, int variables) {
  private static final int STRETCH = 8_192;

  private interface Move {
    void move(long position, double[] row, int from, int count) throws IOException;
  }

  /** The number of values on all ranks. */
  public long valueCount() {
    return layout.grid().cellCount() * variables * state.fields().length;
  }

  public long write(ByteSink sink, long offset) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(layout.rowLength() * Double.BYTES);
    return moveAll(
        offset,
        (position, row, from, count) -> {
          bytes.asDoubleBuffer().put(row, from, count);
          sink.put(position, bytes.array(), count * Double.BYTES);
        });
  }

  public long read(Path file, long offset) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(layout.rowLength() * Double.BYTES);
    try (FileChannel channel = FileChannel.open(file)) {
      return moveAll(
          offset,
          (position, row, from, count) -> fetch(channel, position, bytes, row, from, count));
    }
  }

  /** The checksum of the values {@code first <= n < end} in a file. */
  public static long sumOf(Path file, long offset, long first, long end) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(STRETCH * Double.BYTES);
    double[] values = new double[STRETCH];
    long sum = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      for (long number = first; number < end; number += STRETCH) {
        int count = (int) Math.min(STRETCH, end - number);
        fetch(channel, offset + number * Double.BYTES, bytes, values, 0, count);
        sum += ValueSum.of(number, values, 0, count);
      }
    }
    return sum;
  }

  private long moveAll(long offset, Move move) throws IOException {
    int[] cellRows = layout.cellRows();
    long firstOfVariable = layout.block().start(0);
    long sum = 0;
    for (Field field : state.fields()) {
      for (int variable = 0; variable < variables; variable++) {
        for (int row : cellRows) {
          long number =
              firstOfVariable
                  + layout.rowInGrid(row) * layout.grid().cells(0)
                  + layout.cell(row, layout.first());
          double[] values = field.row(row)[variable];
          move.move(
              offset + number * Double.BYTES,
              values,
              layout.first(),
              layout.end(row) - layout.first());
          sum += ValueSum.of(number, values, layout.first(), layout.end(row));
        }
        firstOfVariable += layout.grid().cellCount();
      }
    }
    return sum;
  }

  private static void fetch(
      FileChannel channel, long position, ByteBuffer bytes, double[] values, int from, int count)
      throws IOException {
    bytes.clear().limit(count * Double.BYTES);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, position + bytes.position()) < 0) {
        throw new EOFException("it is cut short");
      }
    }
    bytes.flip().asDoubleBuffer().get(values, from, count);
  }
}
