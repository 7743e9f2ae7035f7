package kinetic.engine.mesh.obstacle;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.BitSet;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.shape.Solid;

/**
 * Which cells in and around this rank's block are solid. A ghost cell beyond a side that is not
 * periodic counts as solid if a boundary would fill it from a solid cell.
 */
@Singleton
public final class CellMask {
  private static final int LONGEST_PIECE = 1 << 16;

  private final Solid solid;
  private final Grid grid;
  private final int[] start = new int[3];
  private final int[] extent = new int[3];

  /** The rows along x, with y varying fastest. */
  private final BitSet[] rows;

  @Inject
  CellMask(Solid solid, Layout layout) {
    this.solid = solid;
    grid = layout.grid();
    for (int axis = 0; axis < 3; axis++) {
      int margin = axis < grid.dimensions() ? layout.ghosts() + Ray.REACH : 0;
      int from = layout.block().start(axis) - margin, to = layout.block().end(axis) + margin;
      start[axis] = solid.isPeriodic(axis) ? from : Math.max(from, 0);
      extent[axis] = (solid.isPeriodic(axis) ? to : Math.min(to, grid.cells(axis))) - start[axis];
    }
    rows = new BitSet[solid.isEmpty() ? 0 : extent[1] * extent[2]];
    boolean[] piece = new boolean[Math.min(extent[0], LONGEST_PIECE)];
    Arrays.setAll(rows, n -> mark(start[1] + n % extent[1], start[2] + n / extent[1], piece));
    for (int axis = 0; !solid.isEmpty() && axis < grid.dimensions(); axis++) {
      seal(axis);
    }
  }

  /** Lines are taken within the grid and once round a period, so that no split shows. */
  private void seal(int axis) {
    int across = Layout.across(axis), beyond = Layout.beyond(axis), cells = grid.cells(axis);
    boolean periodic = solid.isPeriodic(axis);
    int from = periodic ? -1 : Math.max(start[axis] - 1, 0);
    int to = periodic ? cells + 1 : Math.min(start[axis] + extent[axis] + 1, cells);
    for (int n = 0; cells > 1 && n < extent[across] * extent[beyond]; n++) {
      Cell line =
          new Cell(0, 0, 0)
              .moved(across, start[across] + n % extent[across])
              .moved(beyond, start[beyond] + n / extent[across]);
      Sealing.along(
          solid,
          axis,
          wrapped(line).moved(axis, from),
          to,
          cell -> setImages(line, axis, cell.along(axis)));
    }
  }

  private void setImages(Cell line, int axis, int index) {
    int period = grid.cells(axis);
    int first =
        solid.isPeriodic(axis) ? start[axis] + Math.floorMod(index - start[axis], period) : index;
    for (int at = first; at >= start[axis] && at < start[axis] + extent[axis]; at += period) {
      Cell cell = line.moved(axis, at);
      row(cell.j(), cell.k()).set(cell.i() - start[0]);
    }
  }

  private BitSet mark(int j, int k, boolean[] piece) {
    BitSet row = new BitSet(0);
    for (int done = 0; done < extent[0]; done += piece.length) {
      int count = Math.min(piece.length, extent[0] - done);
      solid.markRow(j, k, start[0] + done, start[0] + done + count, piece);
      for (int n = 0; n < count; n++) {
        if (piece[n]) {
          row.set(done + n);
        }
      }
    }
    return row;
  }

  public boolean isSolid(Cell cell) {
    return isSolid(cell.i(), cell.j(), cell.k());
  }

  boolean isSolid(int i, int j, int k) {
    int nearI = nearest(0, i), nearJ = nearest(1, j), nearK = nearest(2, k);
    return has(nearI, nearJ, nearK)
        || ((nearI != i || nearJ != j || nearK != k) && has(image(0, i), image(1, j), image(2, k)));
  }

  /** Whether the row along x through a cell may have a solid one. */
  boolean touchesRow(int j, int k) {
    return !row(nearest(1, j), nearest(2, k)).isEmpty() || !row(image(1, j), image(2, k)).isEmpty();
  }

  /** Whether a cell is one of the grid's, or its image along a periodic axis. */
  public boolean isInGrid(Cell cell) {
    return within(cell).equals(cell);
  }

  /** The nearest cell that {@link #isInGrid}. */
  Cell within(Cell cell) {
    return new Cell(nearest(0, cell.i()), nearest(1, cell.j()), nearest(2, cell.k()));
  }

  /** The cell of which this one is an image along the periodic axes. */
  Cell wrapped(Cell cell) {
    return new Cell(wrapped(0, cell.i()), wrapped(1, cell.j()), wrapped(2, cell.k()));
  }

  private int wrapped(int axis, int index) {
    return solid.isPeriodic(axis) ? Math.floorMod(index, grid.cells(axis)) : index;
  }

  private int nearest(int axis, int index) {
    return solid.isPeriodic(axis) ? index : Math.clamp(index, 0, grid.cells(axis) - 1);
  }

  private int image(int axis, int index) {
    int edge = nearest(axis, index);
    return nearest(axis, 2 * edge - index + Integer.signum(index - edge));
  }

  private boolean has(int i, int j, int k) {
    return row(j, k).get(i - start[0]);
  }

  private BitSet row(int j, int k) {
    return rows[(k - start[2]) * extent[1] + j - start[1]];
  }
}
