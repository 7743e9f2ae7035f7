package kinetic.engine.mesh;

import java.util.ArrayList;
import java.util.List;
import kinetic.engine.parallel.Member;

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

  static final int VECTOR = 8;

  /** The box between two corners, which count cells from the block's first. */
  static Tile of(Layout layout, int[] start, int[] end) {
    int first = layout.first();
    return new Tile(first + start[0], first + end[0], start[1], end[1], start[2], end[2]);
  }

  /**
   * The {@code depth} layers of cells at a side of the block, or if that is negative, of ghost
   * points beyond it.
   *
   * @param corners whether they reach as far into the ghost points of the axes before
   */
  public static Tile layers(Layout layout, int axis, boolean upper, int depth, boolean corners) {
    int[] start = new int[3];
    int[] end = {layout.cells(0), layout.cells(1), layout.cells(2)};
    for (int earlier = 0; corners && earlier < axis; earlier++) {
      start[earlier] -= Math.abs(depth);
      end[earlier] += Math.abs(depth);
    }
    int side = upper ? end[axis] : 0;
    int other = upper ? side - depth : depth;
    start[axis] = Math.min(side, other);
    end[axis] = Math.max(side, other);
    return of(layout, start, end);
  }

  /** The tiles of one thread, at most {@code widest} cells wide. The threads share out one axis. */
  public static Tile[] shareOf(Layout layout, Member member, int widest) {
    return new Tile(layout.first(), layout.end(), 0, layout.cells(1), 0, layout.cells(2))
        .share(layout, member.index(), member.count(), widest, Integer.MAX_VALUE);
  }

  /** As {@link #shareOf}, for this box, and in 2D with at most {@code tallest} rows in a tile. */
  Tile[] share(Layout layout, int thread, int threads, int widest, int tallest) {
    int[] start = {from - layout.first(), firstJ, firstK};
    int[] extent = {width(), endJ - firstJ, endK - firstK};
    int[] end = {start[0] + extent[0], endJ, endK};
    int axis = axisToShare(extent, layout.dimensions(), threads);
    end[axis] = start[axis] + cut(extent[axis], thread + 1, threads);
    start[axis] += cut(extent[axis], thread, threads);
    if (start[axis] == end[axis] || width() == 0 || rowCount() == 0) {
      return new Tile[0];
    }
    int length = end[0] - start[0];
    int width = VECTOR * Math.ceilDiv(length, VECTOR * Math.ceilDiv(length, widest));
    int height = layout.dimensions() == 3 ? PLANE_ROWS : Math.min(extent[1], tallest);
    List<Tile> tiles = new ArrayList<>();
    for (int j = start[1]; j < end[1]; j += height) {
      for (int i = start[0]; i < end[0]; i += width) {
        int left = layout.first() + i;
        int right = layout.first() + Math.min(i + width, end[0]);
        tiles.add(new Tile(left, right, j, Math.min(j + height, end[1]), start[2], end[2]));
      }
    }
    return tiles.toArray(Tile[]::new);
  }

  /** Where part {@code part} starts when {@code length} items are cut in even parts. */
  public static int cut(int length, int part, int parts) {
    return (int) ((long) length * part / parts);
  }

  /** The outermost axis that is long enough to share evenly, or else the longest. */
  private static int axisToShare(int[] extent, int dimensions, int threads) {
    int longest = 0;
    for (int axis = dimensions - 1; axis > 0; axis--) {
      if (extent[axis] >= 8 * threads) {
        return axis;
      }
      if (extent[axis] > extent[longest]) {
        longest = axis;
      }
    }
    return longest;
  }

  public int width() {
    return to - from;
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
