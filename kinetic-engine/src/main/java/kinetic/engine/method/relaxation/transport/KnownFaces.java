package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import kinetic.engine.mesh.Layout;
import org.jspecify.annotations.Nullable;

/** The marks of rough faces that one thread has found in this step, for its later sweeps. */
final class KnownFaces {
  /** The marks of the faces of a range of cells. A row has as many as it has tiles. */
  static final class Entry {
    final long[] marks;
    private final int from;
    private final int to;
    private final @Nullable Entry next;
    private long step = -1;

    private Entry(int from, int to, int words, @Nullable Entry next) {
      this.from = from;
      this.to = to;
      this.next = next;
      marks = new long[words];
    }
  }

  private final @Nullable Entry[][] byAxisAndRow;
  private long step;

  KnownFaces(Layout layout) {
    byAxisAndRow = new Entry[layout.dimensions()][];
    Arrays.setAll(byAxisAndRow, _ -> new Entry[layout.rowCount()]);
  }

  void forgetAll() {
    step++;
  }

  Entry of(int axis, int row, int from, int to, int words) {
    Entry entry = byAxisAndRow[axis][row];
    while (entry != null && (entry.from != from || entry.to != to)) {
      entry = entry.next;
    }
    if (entry == null) {
      entry = new Entry(from, to, words, byAxisAndRow[axis][row]);
      byAxisAndRow[axis][row] = entry;
    }
    return entry;
  }

  /** Whether the caller has to fill the entry, which from now on counts as filled. */
  boolean renews(Entry entry) {
    boolean stale = entry.step != step;
    entry.step = step;
    return stale;
  }
}
