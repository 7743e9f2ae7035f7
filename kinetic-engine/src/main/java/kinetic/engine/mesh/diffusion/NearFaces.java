package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.obstacle.Walls;

/** The faces of fluid cells at which the stencil of a diffusion would read a solid cell. */
@Singleton
final class NearFaces {
  /** A face has a solid cell beside it. */
  static final int WALL = 1;

  /** The points across a face include a solid cell. */
  static final int ACROSS = 2;

  /** The next three flags are for a direction along the face, and are {@link #shifted} by it. */
  static final int ALONG = 4;

  /** The next face below has fluid on both sides, and so a value. */
  static final int OPEN_BELOW = 8;

  static final int OPEN_ABOVE = 16;

  /** The faces in one row: their rising indices, their flags, and their own walls or -1. */
  static final class Row {
    private static final Row EMPTY = new Row(new int[0]);

    final int[] indices;
    final int[] flags;
    final int[] walls;

    private Row(int[] indices) {
      this.indices = indices;
      flags = new int[indices.length];
      walls = new int[indices.length];
    }

    /** The position of the first face from an index on. */
    int from(int index) {
      int found = Arrays.binarySearch(indices, index);
      return found < 0 ? -found - 1 : found;
    }
  }

  private final Layout layout;
  private final SolidCells solid;
  private final CellMask mask;
  private final Walls walls;
  private final Map<Integer, Row[][]> byHalf = new HashMap<>();

  @Inject
  NearFaces(Layout layout, SolidCells solid, CellMask mask, Walls walls) {
    this.layout = layout;
    this.solid = solid;
    this.mask = mask;
    this.walls = walls;
  }

  static int shifted(int flag, int direction) {
    return flag << (3 * direction);
  }

  /** By axis and row, for a stencil with {@code half} points on either side of a face. */
  synchronized Row[][] of(int half) {
    return byHalf.computeIfAbsent(
        half,
        _ -> {
          Row[][] rows = new Row[layout.dimensions()][solid.isEmpty() ? 0 : layout.rowCount()];
          for (int axis = 0; axis < rows.length; axis++) {
            for (int row = 0; row < rows[axis].length; row++) {
              rows[axis][row] = find(axis, row, half);
            }
          }
          return rows;
        });
  }

  private Row find(int axis, int row, int half) {
    int[] indices =
        candidates(row, half).stream()
            .filter(i -> flagsOf(axis, Cell.at(layout, row, i), half) != 0)
            .toArray();
    Row found = indices.length == 0 ? Row.EMPTY : new Row(indices);
    for (int n = 0; n < indices.length; n++) {
      Cell above = Cell.at(layout, row, indices[n]);
      found.flags[n] = flagsOf(axis, above, half);
      found.walls[n] = walls.numberOf(Wall.below(above, axis, mask.isSolid(above) ? 1 : -1));
    }
    return found;
  }

  /** The indices that have a solid cell nearby. */
  private BitSet candidates(int row, int half) {
    BitSet near = new BitSet(0);
    int end = layout.end(row) + layout.ghosts();
    for (int dz = -half; dz <= half; dz++) {
      for (int dy = -half; dy <= half; dy++) {
        if (isStored(row, 1, dy) && isStored(row, 2, dz)) {
          int[] runs = solid.solidRuns(row + dy + dz * layout.rowStep(2));
          for (int n = 0; n < runs.length; n += 2) {
            near.set(Math.max(runs[n] - half, 0), Math.min(runs[n + 1] + half, end));
          }
        }
      }
    }
    return near;
  }

  private boolean isStored(int row, int axis, int offset) {
    int position = layout.position(row, axis) + offset;
    return position >= -layout.margin(axis) && position < layout.cells(axis) + layout.margin(axis);
  }

  /** Those of the lower face of a cell. It has none if it lies within the solid. */
  private int flagsOf(int axis, Cell above, int half) {
    if (!isOpen(axis, above)) {
      return mask.isSolid(above) && mask.isSolid(above.moved(axis, -1)) ? 0 : WALL | ACROSS;
    }
    int flags = 0;
    for (int point = -half; point < half; point++) {
      flags |= mask.isSolid(above.moved(axis, point)) ? ACROSS : 0;
    }
    for (int d = 0; d < layout.dimensions(); d++) {
      for (int point = -half; d != axis && point <= half; point++) {
        if (!isOpen(axis, above.moved(d, point))) {
          int below = isOpen(axis, above.moved(d, -1)) ? OPEN_BELOW : 0;
          flags |= shifted(ALONG | below | (isOpen(axis, above.moved(d, 1)) ? OPEN_ABOVE : 0), d);
        }
      }
    }
    return flags;
  }

  private boolean isOpen(int axis, Cell above) {
    return !mask.isSolid(above) && !mask.isSolid(above.moved(axis, -1));
  }
}
