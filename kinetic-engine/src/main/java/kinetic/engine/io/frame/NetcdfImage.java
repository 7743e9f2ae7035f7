package kinetic.engine.io.frame;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import kinetic.api.Grid;
import kinetic.engine.io.Stretches;
import kinetic.engine.mesh.Block;

/**
 * A netCDF file in a classic format: the header, the centres along each axis, and one record of the
 * time and the variables.
 */
final class NetcdfImage implements Image {
  static final String TIME = "time";

  private final Grid grid;
  private final List<String> names;
  private final byte[] bytes = new byte[1 << 16];
  private final ByteBuffer batch = ByteBuffer.wrap(bytes);

  NetcdfImage(Grid grid, List<String> names) {
    this.grid = grid;
    this.names = names;
  }

  @Override
  public void write(Block block, Stretches rows, double time, ByteSink sink) throws IOException {
    ByteSink markup = Image.markupOf(block, sink);
    byte[] header = NetcdfHeader.of(grid, names);
    markup.put(0, header);
    long position = header.length;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int along = axis;
      put(position, grid.cells(axis), i -> grid.centre(along, i), markup);
      position += (long) grid.cells(axis) * Double.BYTES;
    }
    put(position, 1, _ -> time, markup);
    position += Double.BYTES;
    for (int variable = 0; variable < names.size(); variable++) {
      writeValues(variable, block, rows, position, sink);
      position += grid.cellCount() * Double.BYTES;
    }
  }

  private void writeValues(int variable, Block block, Stretches rows, long offset, ByteSink sink)
      throws IOException {
    Image.copy(
        grid,
        block,
        rows,
        variable + 1,
        (first, count, values) ->
            put(offset + first * Double.BYTES, count, i -> values[variable][i], sink));
  }

  private void put(long position, int count, IntToDoubleFunction values, ByteSink sink)
      throws IOException {
    for (int i = 0; i < count; ) {
      long start = position + (long) i * Double.BYTES;
      batch.clear();
      while (i < count && batch.hasRemaining()) {
        batch.putLong(Image.bitsOf(values.applyAsDouble(i++)));
      }
      sink.put(start, bytes, batch.position());
    }
  }
}
