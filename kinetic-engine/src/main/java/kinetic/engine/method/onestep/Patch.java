package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of parallel lines along one axis, copied side by side into flat rows. A cell's
 * neighbour along the axis lies {@link #stride} further on, so one kernel serves every axis.
 */
final class Patch {
  private static final int GHOSTS = OneStepScheme.GHOST_CELLS;

  /** The most lines of a patch across the rows of the grid, and the most cells of each. */
  static final int WIDTH = 32;

  static final int HEIGHT = 128;

  /** The most cells of a patch along a row. */
  static final int LENGTH = 2048;

  /**
   * The index of the first cell. It starts a cache line, and has room for ghost cells before it.
   */
  static final int ORIGIN = Layout.ALIGNED_INDEX + GHOSTS * WIDTH + Layout.LINE;

  static final int CAPACITY = ORIGIN + (HEIGHT + GHOSTS) * WIDTH + 2 * Layout.LINE;

  final double[][] before;
  final double[][] after;

  /** At the lower face of each cell. */
  final double[][] fluxes;

  final PatchSolid solid;

  /** The geometric terms, while the patch lies along a radius. */
  @Nullable RadialPass radial;

  int axis;
  int stride;

  /** The index after the last cell. */
  int end;

  private final Layout layout;
  private final @Nullable RadialPass alongRadius;
  private int row;
  private int index;
  private int cells;

  @Inject
  Patch(Layout layout, Physics physics, PatchSolid solid) {
    this.solid = solid;
    this.layout = layout;
    alongRadius = layout.grid().radialAxis() < 0 ? null : new RadialPass(layout, physics);
    int variables = physics.variables().size();
    before = new double[variables][CAPACITY];
    after = new double[variables][CAPACITY];
    fluxes = new double[variables][CAPACITY];
  }

  /** Starts on {@code width} lines, which begin at an index of a row of the layout. */
  void aim(int axis, int row, int index, int width) {
    this.axis = axis;
    this.row = row;
    this.index = index;
    stride = width;
    radial = axis == layout.grid().radialAxis() ? alongRadius : null;
    cells = 0;
  }

  /** Copies the next cells of the lines in, with as many ghost cells as a pass reads. */
  void gather(Field field, int count, boolean ghostly) {
    int first = -GHOSTS;
    if (cells > 0) {
      // The cells behind may have been advanced in place, so their old values come from here.
      for (double[] values : before) {
        System.arraycopy(
            values, end - GHOSTS * stride, values, ORIGIN - GHOSTS * stride, GHOSTS * stride);
      }
      row += cells * layout.rowStep(axis);
      index += cells * Layout.indexStep(axis);
      first = 0;
    }
    cells = count;
    end = ORIGIN + count * stride;
    solid.find(row, index, count, stride, ghostly);
    copy(field, before, first, count + GHOSTS, true);
    // Kernels run on to a whole vector, which should hold states too.
    int last = end + GHOSTS * stride;
    for (double[] values : before) {
      for (int i = last; i < last + Layout.LINE; i++) {
        values[i] = values[i - stride];
      }
    }
    if (radial != null) {
      radial.locate(this, row, index);
    }
  }

  /** Copies a range of {@link #before} or {@link #after} out, which holds whole layers. */
  void scatter(double[][] values, int from, int to, Field field) {
    copy(field, values, (from - ORIGIN) / stride, (to - ORIGIN) / stride, false);
  }

  private void copy(Field field, double[][] flat, int first, int stop, boolean inward) {
    int length = axis == 0 ? stop - first : stride;
    for (int p = first; p < stop; p += axis == 0 ? length : 1) {
      double[][] values = field.row(row + p * layout.rowStep(axis));
      int there = index + p * Layout.indexStep(axis), here = ORIGIN + p * stride;
      for (int v = 0; v < flat.length; v++) {
        if (inward) {
          System.arraycopy(values[v], there, flat[v], here, length);
        } else {
          System.arraycopy(flat[v], here, values[v], there, length);
        }
      }
    }
  }

  /** Whether any cell of a range differs in any bit from the next one, or is near an obstacle. */
  boolean varies(int from, int to) {
    for (double[] values : before) {
      if (!Arrays.equals(values, from, to, values, from + stride, to + stride)) {
        return true;
      }
    }
    return solid.firstInBelt(from, to) < to;
  }

  /** The start of the first layer of a range that {@link #varies}, or else the range's end. */
  int firstVarying(int from, int to) {
    int first = solid.firstInBelt(from, to);
    first -= first < to ? (first - from) % stride : 0;
    for (double[] values : before) {
      int found = Arrays.mismatch(values, from, first, values, from + stride, first + stride);
      first = found < 0 ? first : from + found - found % stride;
    }
    return first;
  }

  /** Leaves a cell as it was. */
  void keep(int i) {
    for (int v = 0; v < before.length; v++) {
      after[v][i] = before[v][i];
    }
  }
}
