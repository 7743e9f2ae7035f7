package kinetic.engine.method.relaxation.guard;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.parallel.Link;
import kinetic.engine.parallel.Ranks;

/** Swaps one layer of marks, corners included, with the rank beyond a side. */
final class FlagBorder {
  private final Layout layout;
  private final Tile inside;
  private final Tile outside;
  private final int bytes;
  private final Link link;

  FlagBorder(Layout layout, Ranks ranks, int axis, boolean upper) {
    this.layout = layout;
    inside = Tile.layers(layout, axis, upper, 1, true);
    outside = Tile.layers(layout, axis, upper, -1, true);
    bytes = Math.multiplyExact(inside.rowCount(), inside.width());
    link = new Link(ranks, layout.block().neighbour(axis, upper), axis, upper, bytes);
  }

  void send(byte[][] marks) {
    int width = inside.width();
    for (int n = 0; n < inside.rowCount(); n++) {
      byte[] row = marks[inside.row(layout, n)];
      MemorySegment.copy(row, inside.from(), link.outgoing(), JAVA_BYTE, (long) n * width, width);
    }
    link.start(bytes);
  }

  void receive(byte[][] marks, boolean[] rowIsMarked) {
    link.finish();
    int width = outside.width();
    for (int n = 0; n < outside.rowCount(); n++) {
      int row = outside.row(layout, n);
      MemorySegment.copy(
          link.incoming(), JAVA_BYTE, (long) n * width, marks[row], outside.from(), width);
      for (int i = outside.from(); i < outside.to(); i++) {
        rowIsMarked[row] |= marks[row][i] != 0;
      }
    }
  }
}
