package kinetic.engine.method.relaxation.guard;

import java.util.Arrays;
import java.util.stream.Stream;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.parallel.Ranks;

/**
 * The points that one guard has marked in this step, with one layer of ghost points. Beyond a side
 * that is not periodic, the marks are mirrored.
 */
public final class Flags {
  private static final byte FLAGGED = 1;
  private static final byte REJECTED = 2;
  private static final byte REACHED = 4;

  private final Layout layout;
  private final boolean[] periodic;
  private final int[] cellRows;
  private final byte[][] marks;
  private final boolean[] rowIsMarked;

  /** By axis, those of the sides that are shared with another rank. */
  private final FlagBorder[][] borders;

  private boolean any;

  Flags(Layout layout, Boundaries boundaries, Ranks ranks) {
    this.layout = layout;
    cellRows = layout.cellRows();
    marks = layout.newMarks();
    rowIsMarked = new boolean[layout.rowCount()];
    periodic = new boolean[layout.dimensions()];
    for (int axis = 0; axis < periodic.length; axis++) {
      periodic[axis] = boundaries.isPeriodic(axis);
    }
    borders = new FlagBorder[3][];
    Arrays.setAll(
        borders,
        axis ->
            Stream.of(false, true)
                .filter(upper -> layout.block().isShared(axis, upper))
                .map(upper -> new FlagBorder(layout, ranks, axis, upper))
                .toArray(FlagBorder[]::new));
  }

  /** Whether marks have been exchanged, which tells that some rank has any. */
  boolean any() {
    return any;
  }

  boolean rowIsMarked(int row) {
    return rowIsMarked[row];
  }

  boolean isFlagged(int row, int i) {
    return marks[row][i] != 0;
  }

  /** Sets {@code near[i]} wherever point {@code i + shift} of a row is flagged. */
  void collect(int row, int shift, byte[] near, int from, int to) {
    byte[] source = marks[row];
    for (int i = from; i < to; i++) {
      near[i] |= source[i + shift];
    }
  }

  /** Flags a point, and returns whether it was not flagged before. */
  boolean flag(int row, int i, boolean rejected) {
    boolean fresh = marks[row][i] == 0;
    marks[row][i] |= rejected ? FLAGGED | REJECTED : FLAGGED;
    rowIsMarked[row] = true;
    return fresh;
  }

  boolean isRejected(int row, int i) {
    return (marks[row][i] & REJECTED) != 0;
  }

  void forgetRejections(int row, int from, int to) {
    for (int i = from; rowIsMarked[row] && i < to; i++) {
      marks[row][i] &= FLAGGED;
    }
  }

  void clear() {
    for (int row = 0; any && row < marks.length; row++) {
      if (rowIsMarked[row]) {
        Arrays.fill(marks[row], (byte) 0);
        rowIsMarked[row] = false;
      }
    }
    any = false;
  }

  /**
   * Copies the marks to the ghost points, on all ranks together. At a shared side, the neighbour's
   * marks replace those that were mirrored or wrapped there.
   */
  void exchange() {
    any = true;
    int first = layout.first(), last = layout.index(layout.cells(0) - 1);
    int toTail = (layout.pieces() - 1) * layout.pieceStep();
    for (int n = 0; n < cellRows.length; n += layout.pieces()) {
      int head = cellRows[n], tail = head + toTail;
      copyMark(periodic[0] ? tail : head, periodic[0] ? last : first, head, first - 1);
      copyMark(periodic[0] ? head : tail, periodic[0] ? first : last, tail, last + 1);
    }
    swap(borders[0]);
    for (int piece = 0; periodic.length > 1 && piece < layout.pieces(); piece++) {
      for (int k = 0; k < layout.cells(2); k++) {
        shareAcrossRows(1, layout.rowOfPiece(piece, 0, k));
      }
    }
    swap(borders[1]);
    for (int piece = 0; periodic.length > 2 && piece < layout.pieces(); piece++) {
      for (int j = -1; j <= layout.cells(1); j++) {
        shareAcrossRows(2, layout.rowOfPiece(piece, j, 0));
      }
    }
    swap(borders[2]);
    for (int row = layout.pieceStep(); row < marks.length; row++) {
      int before = row - layout.pieceStep();
      copyMark(before, layout.end(before) - 1, row, first - 1);
      copyMark(row, first, before, layout.end(before));
    }
  }

  private void copyMark(int sourceRow, int source, int row, int i) {
    if (rowIsMarked[sourceRow] || rowIsMarked[row]) {
      marks[row][i] = marks[sourceRow][source];
      rowIsMarked[row] |= marks[row][i] != 0;
    }
  }

  private void swap(FlagBorder[] sides) {
    for (FlagBorder side : sides) {
      side.send(marks);
    }
    for (FlagBorder side : sides) {
      side.receive(marks, rowIsMarked);
    }
  }

  private void shareAcrossRows(int axis, int first) {
    int step = layout.rowStep(axis);
    int last = first + step * (layout.cells(axis) - 1);
    copyRow(periodic[axis] ? last : first, first - step);
    copyRow(periodic[axis] ? first : last, last + step);
  }

  private void copyRow(int source, int target) {
    if (rowIsMarked[source]) {
      System.arraycopy(marks[source], 0, marks[target], 0, marks[source].length);
      rowIsMarked[target] = true;
    }
  }

  /**
   * Rejects the neighbours of the exchanged rejections too, and returns how many of this rank's are
   * newly flagged.
   */
  long widen() {
    for (int row : cellRows) {
      for (int dz = -Math.min(1, layout.margin(2)); dz <= Math.min(1, layout.margin(2)); dz++) {
        for (int dy = -Math.min(1, layout.margin(1)); dy <= Math.min(1, layout.margin(1)); dy++) {
          reachFrom(row + dy + dz * layout.rowStep(2), row);
        }
      }
    }
    long fresh = 0;
    for (int row : cellRows) {
      for (int i = layout.first(); rowIsMarked[row] && i < layout.end(row); i++) {
        if ((marks[row][i] & REACHED) != 0) {
          fresh += (marks[row][i] & FLAGGED) == 0 ? 1 : 0;
          marks[row][i] = FLAGGED | REJECTED;
        }
      }
    }
    exchange();
    return fresh;
  }

  private void reachFrom(int source, int row) {
    byte[] around = marks[source];
    for (int i = layout.first(); rowIsMarked[source] && i < layout.end(row); i++) {
      if (((around[i - 1] | around[i] | around[i + 1]) & REJECTED) != 0) {
        marks[row][i] |= REACHED;
        rowIsMarked[row] = true;
      }
    }
  }
}
