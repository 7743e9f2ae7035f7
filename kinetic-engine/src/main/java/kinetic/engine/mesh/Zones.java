package kinetic.engine.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One thread's tiles of a block: those that read no ghost point of another rank's, and so can be
 * swept while these are under way, and those of the rim around them.
 */
public final class Zones {
  /** A rim in x is cut from every row, and a narrow one would be all overhead. */
  private static final int RIM_IN_X = 64;

  /** Messages move on only between tiles, so the interior of a 2D block has several. */
  private static final int TALLEST = 256;

  private final Tile[] interior;
  private final Tile[] rim;

  Zones(Tile[] interior, Tile[] rim) {
    this.interior = interior;
    this.rim = rim;
  }

  public Zones(Layout layout, int thread, int threads, int widest) {
    int[] start = new int[3];
    int[] end = {layout.cells(0), layout.cells(1), layout.cells(2)};
    List<Box> around = new ArrayList<>();
    for (int axis = layout.dimensions() - 1; axis >= 0; axis--) {
      int thickness = thickness(layout, axis);
      if (layout.block().isShared(axis, false)) {
        int[] rimEnd = end.clone();
        rimEnd[axis] = Math.min(thickness, end[axis]);
        around.add(new Box(start, rimEnd));
        start[axis] = rimEnd[axis];
      }
      if (layout.block().isShared(axis, true)) {
        int[] rimStart = start.clone();
        rimStart[axis] = Math.max(start[axis], (end[axis] - thickness) / grain(axis) * grain(axis));
        around.add(new Box(rimStart, end));
        end[axis] = rimStart[axis];
      }
    }
    int tallest = layout.block().isWhole() ? Integer.MAX_VALUE : TALLEST;
    interior = new Box(start, end).share(layout, thread, threads, widest, tallest);
    rim =
        around.stream()
            .flatMap(box -> Arrays.stream(box.share(layout, thread, threads, widest, tallest)))
            .toArray(Tile[]::new);
  }

  /** Tiles start on whole vectors. */
  private static int grain(int axis) {
    return axis == 0 ? Tile.VECTOR : 1;
  }

  private static int thickness(Layout layout, int axis) {
    // In 3D, tiles are cut along y anyway, so a rim of one tile's height costs nothing.
    int wanted = axis == 0 ? RIM_IN_X : axis == 1 && layout.dimensions() == 3 ? Tile.PLANE_ROWS : 0;
    int thickness = Math.max(layout.ghosts(), Math.min(wanted, layout.cells(axis) / 4));
    return Math.ceilDiv(thickness, grain(axis)) * grain(axis);
  }

  public Tile[] interior() {
    return interior;
  }

  public Tile[] rim() {
    return rim;
  }
}
