package kinetic.engine.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * A box of cells that one thread sweeps in one go, with y varying fastest.
 *
 * @param from the first index in each row
 * @param to the index after the last
 */
public record Tile(int from, int to, int firstJ, int endJ, int firstK, int endK) {
  /**
   * The most rows that a tile has in one plane of a 3D grid, so that several planes stay cached.
   */
  public static final int PLANE_ROWS = 8;

  /** A width for sweeps with many work rows, which should stay cached. */
  public static final int NARROW = 512;

  /** A width for sweeps that wait for memory, which delivers long rows faster. */
  public static final int WIDE = 4096;

  private static final int VECTOR = 8;

  /**
   * The tiles of one of {@code threads} threads, which share out one axis, at most {@code widest}
   * cells wide.
   */
  public static Tile[] shareOf(Layout layout, int thread, int threads, int widest) {
    int[] start = new int[3];
    int[] end = {layout.cells(0), layout.cells(1), layout.cells(2)};
    int axis = axisToShare(layout, threads);
    start[axis] = cut(layout.cells(axis), thread, threads);
    end[axis] = cut(layout.cells(axis), thread + 1, threads);
    if (start[axis] == end[axis]) {
      return new Tile[0];
    }
    int length = end[0] - start[0];
    int width = VECTOR * Math.ceilDiv(length, VECTOR * Math.ceilDiv(length, widest));
    int height = layout.dimensions() == 3 ? PLANE_ROWS : layout.cells(1);
    List<Tile> tiles = new ArrayList<>();
    for (int j = start[1]; j < end[1]; j += height) {
      for (int i = start[0]; i < end[0]; i += width) {
        int from = layout.first() + i;
        int to = layout.first() + Math.min(i + width, end[0]);
        tiles.add(new Tile(from, to, j, Math.min(j + height, end[1]), start[2], end[2]));
      }
    }
    return tiles.toArray(Tile[]::new);
  }

  /** Where part {@code part} starts when {@code length} items are cut in even parts. */
  public static int cut(int length, int part, int parts) {
    return (int) ((long) length * part / parts);
  }

  /** The outermost axis that is long enough to share evenly, or else the longest. */
  private static int axisToShare(Layout layout, int threads) {
    int longest = 0;
    for (int axis = layout.dimensions() - 1; axis > 0; axis--) {
      if (layout.cells(axis) >= 8 * threads) {
        return axis;
      }
      if (layout.cells(axis) > layout.cells(longest)) {
        longest = axis;
      }
    }
    return longest;
  }

  public int rowCount() {
    return (endJ - firstJ) * (endK - firstK);
  }

  /** The number in the layout of this tile's row {@code n}. */
  public int row(Layout layout, int n) {
    int height = endJ - firstJ;
    return layout.row(firstJ + n % height, firstK + n / height);
  }

  /** Whether a row lies past the tile's upper end along axis 1 or 2. */
  public boolean endsBefore(Layout layout, int row, int axis) {
    return layout.position(row, axis) >= (axis == 1 ? endJ : endK);
  }
}
