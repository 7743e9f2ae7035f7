package kinetic.engine.method.relaxation.guard;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.List;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.parallel.Link;
import kinetic.engine.parallel.Ranks;

/** Swaps one layer of marks, corners included, with the rank beyond a side. */
final class FlagBorder {
  private final Layout layout;
  private final List<Tile> inside;
  private final List<Tile> outside;
  private final long bytes;
  private final Link link;

  FlagBorder(Layout layout, Ranks ranks, int axis, boolean upper) {
    this.layout = layout;
    inside = Tile.layers(layout, axis, upper, 1, true);
    outside = Tile.layers(layout, axis, upper, -1, true);
    bytes = Tile.cellsOf(inside);
    link = new Link(ranks, layout.block().neighbour(axis, upper), axis, upper, bytes);
  }

  void send(byte[][] marks) {
    long offset = 0;
    for (int piece = 0; piece < inside.size(); piece++) {
      Tile box = inside.get(piece);
      for (int n = 0; n < box.rowCount(); n++, offset += box.width()) {
        byte[] row = marks[box.row(layout, n)];
        MemorySegment.copy(row, box.from(), link.outgoing(), JAVA_BYTE, offset, box.width());
      }
    }
    link.start(bytes);
  }

  void receive(byte[][] marks, boolean[] rowIsMarked) {
    link.finish();
    long offset = 0;
    for (int piece = 0; piece < outside.size(); piece++) {
      Tile box = outside.get(piece);
      for (int n = 0; n < box.rowCount(); n++, offset += box.width()) {
        int row = box.row(layout, n);
        MemorySegment.copy(link.incoming(), JAVA_BYTE, offset, marks[row], box.from(), box.width());
        for (int i = box.from(); i < box.to(); i++) {
          rowIsMarked[row] |= marks[row][i] != 0;
        }
      }
    }
  }
}
