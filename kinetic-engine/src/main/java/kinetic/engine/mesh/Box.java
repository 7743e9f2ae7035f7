package kinetic.engine.mesh;

import java.util.ArrayList;
import java.util.List;

/** Some of a block's cells, which threads share out in tiles. */
final class Box {
  /** An axis is shared out only if each thread gets this many cells of it. */
  static final int LEAST_SHARE = 8;

  private final int[] first;
  private final int[] last;

  /** The box between two corners, which count cells from the block's first. */
  Box(int[] start, int[] end) {
    first = start.clone();
    last = end.clone();
  }

  static Box of(Layout layout) {
    return new Box(new int[3], new int[] {layout.cells(0), layout.cells(1), layout.cells(2)});
  }

  /** One thread's tiles, at most {@code widest} cells wide and in 2D {@code tallest} rows high. */
  Tile[] share(Layout layout, int thread, int threads, int widest, int tallest) {
    int[] start = first.clone(), end = last.clone();
    int[] extent = {end[0] - start[0], end[1] - start[1], end[2] - start[2]};
    int axis = axisToShare(extent, layout.dimensions(), threads);
    end[axis] = start[axis] + Tile.cut(extent[axis], thread + 1, threads);
    start[axis] += Tile.cut(extent[axis], thread, threads);
    if (start[0] == end[0] || start[1] == end[1] || start[2] == end[2]) {
      return new Tile[0];
    }
    int height = layout.dimensions() == 3 ? Tile.PLANE_ROWS : Math.min(extent[1], tallest);
    List<Tile> tiles = new ArrayList<>();
    for (int j = start[1]; j < end[1]; j += height) {
      int endJ = Math.min(j + height, end[1]);
      for (Tile band : Tile.between(layout, start, end)) {
        int parts = Math.ceilDiv(band.width(), widest);
        int width = Tile.VECTOR * Math.ceilDiv(band.width(), Tile.VECTOR * parts);
        for (int i = band.from(); i < band.to(); i += width) {
          tiles.add(
              new Tile(i, Math.min(i + width, band.to()), j, endJ, start[2], end[2], band.piece()));
        }
      }
    }
    return tiles.toArray(Tile[]::new);
  }

  /** The outermost axis that is long enough to share evenly, or else the longest. */
  private static int axisToShare(int[] extent, int dimensions, int threads) {
    int longest = 0;
    for (int axis = dimensions - 1; axis > 0; axis--) {
      if (extent[axis] >= LEAST_SHARE * threads) {
        return axis;
      }
      if (extent[axis] > extent[longest]) {
        longest = axis;
      }
    }
    return longest;
  }
}
