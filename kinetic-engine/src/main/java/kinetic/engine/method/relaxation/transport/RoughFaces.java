package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.State;
import org.jspecify.annotations.Nullable;

/**
 * Finds the faces along one axis that have a rough point among the two on either side. Face i of a
 * row is the lower face of its cell i. Marks are bits, so a smooth row costs next to nothing here.
 */
final class RoughFaces {
  private static final int POINTS = 4;
  private static final int EMPTY = -1;

  private final Layout layout;
  private final RoughPoints points;
  private final @Nullable KnownFaces known;
  private final int axis;

  private final int planeStep;

  /** A ring of the rows whose points have been marked. */
  private final int[] markedRows;

  private final long[][] marks;
  private final long[] ownMarks;
  private final int[] indices;

  private int from;
  private int to;
  private int words;

  /**
   * @param known where to keep the marks, if all stages of a step have the same
   */
  RoughFaces(Layout layout, int axis, RoughPoints points, @Nullable KnownFaces known) {
    this.known = known;
    this.layout = layout;
    this.axis = axis;
    this.points = points;
    planeStep = axis == 2 ? layout.rowStep(2) : 0;
    markedRows = new int[POINTS * RowCache.rowsInPlane(axis)];
    ownMarks = new long[layout.rowLength() / Long.SIZE + 3];
    marks = new long[markedRows.length][ownMarks.length];
    indices = new int[layout.rowLength()];
  }

  /** Starts on the faces of a range of cells. */
  void begin(State stage, int from, int to) {

    this.from = from;
    this.to = to;
    words = Math.ceilDiv(to - from + POINTS, Long.SIZE);
    points.begin(stage, from, to);
    Arrays.fill(markedRows, EMPTY);
  }

  /** Finds the rough faces of a row, and returns how many there are in {@link #indices}. */
  int find(int row) {
    if (known == null) {
      markFaces(row, ownMarks);
      return list(ownMarks);
    }
    KnownFaces.Entry entry = known.of(axis, row, from, to, words);
    if (known.renews(entry)) {
      markFaces(row, entry.marks);
    }
    return list(entry.marks);
  }

  private void markFaces(int row, long[] faceMarks) {
    Arrays.fill(faceMarks, 0, words, 0);
    if (axis == 0) {
      long[] rough = marksOf(row, from - POINTS / 2, to + POINTS / 2);
      for (int word = 0; word < words; word++) {
        long own = rough[word], next = rough[word + 1];
        faceMarks[word] =
            own | (own >>> 1 | next << 63) | (own >>> 2 | next << 62) | (own >>> 3 | next << 61);
      }
    } else {
      for (int point = -POINTS / 2; point < POINTS / 2; point++) {
        long[] rough = marksOf(row + point * layout.rowStep(axis), from, to);
        for (int word = 0; word < words; word++) {
          faceMarks[word] |= rough[word];
        }
      }
    }
  }

  /** The indices of the faces that were found last, in rising order. */
  int[] indices() {
    return indices;
  }

  private int list(long[] faceMarks) {
    int count = 0, end = to + Layout.indexStep(axis);
    for (int word = 0; word < words; word++) {
      for (long left = faceMarks[word]; left != 0; left &= left - 1) {
        int face = from + word * Long.SIZE + Long.numberOfTrailingZeros(left);
        indices[count] = face;
        count += face < end ? 1 : 0;
      }
    }
    return count;
  }

  private long[] marksOf(int row, int first, int end) {
    int slot = RowCache.slot(row, POINTS, planeStep);
    if (markedRows[slot] != row) {

      Arrays.fill(marks[slot], 0, words + 1, 0);
      points.mark(axis, row, marks[slot], first, end);
      markedRows[slot] = row;
    }
    return marks[slot];
  }
}
