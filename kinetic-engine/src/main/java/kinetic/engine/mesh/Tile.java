package kinetic.engine.mesh;

import java.util.ArrayList;
import java.util.List;
import kinetic.engine.parallel.Member;

/**
 * A box of cells that one thread sweeps in one go, with y varying fastest.
 *
 * @param from the first index in each row
 * @param to the index after the last
 * @param piece the piece of the layout that has the rows
 */
public record Tile(int from, int to, int firstJ, int endJ, int firstK, int endK, int piece) {
  /**
   * The most rows that a tile has in one plane of a 3D grid, so that several planes stay cached.
   */
  public static final int PLANE_ROWS = 8;

  /** A width for sweeps with many work rows, which should stay cached. */
  public static final int NARROW = 512;

  /** A width for sweeps that wait for memory, which delivers long rows faster. */
  public static final int WIDE = 4096;

  public static final Tile NONE = new Tile(0, 0, 0, 0, 0, 0, 0);

  static final int VECTOR = 8;

  /**
   * The box between two corners, which count cells from the block's first: a tile for each piece.
   */
  public static List<Tile> between(Layout layout, int[] start, int[] end) {
    List<Tile> tiles = new ArrayList<>();
    for (int i = start[0]; i < end[0]; i = layout.endOfStretch(i, end[0])) {
      int from = layout.index(i), to = from + layout.endOfStretch(i, end[0]) - i;
      tiles.add(new Tile(from, to, start[1], end[1], start[2], end[2], layout.pieceOf(i)));
    }
    return tiles;
  }

  /**
   * The {@code depth} layers of cells at a side of the block, or if that is negative, of ghost
   * points beyond it.
   *
   * @param corners whether they reach as far into the ghost points of the axes before
   */
  public static List<Tile> layers(
      Layout layout, int axis, boolean upper, int depth, boolean corners) {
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
    return between(layout, start, end);
  }

  /** The tiles of one thread, at most {@code widest} cells wide. The threads share out one axis. */
  public static Tile[] shareOf(Layout layout, Member member, int widest) {
    return Box.of(layout).share(layout, member.index(), member.count(), widest, Integer.MAX_VALUE);
  }

  /** Where part {@code part} starts when {@code length} items are cut in even parts. */
  public static int cut(int length, int part, int parts) {
    return (int) ((long) length * part / parts);
  }

  public static long cellsOf(List<Tile> tiles) {
    return tiles.stream().mapToLong(tile -> (long) tile.width() * tile.rowCount()).sum();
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
    return layout.rowOfPiece(piece, firstJ + n % height, firstK + n / height);
  }

  /** Whether a row lies past the tile's upper end along axis 1 or 2. */
  public boolean endsBefore(Layout layout, int row, int axis) {
    return layout.position(row, axis) >= (axis == 1 ? endJ : endK);
  }
}
