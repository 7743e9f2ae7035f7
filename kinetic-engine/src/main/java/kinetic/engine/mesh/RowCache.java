package kinetic.engine.mesh;

import java.util.Arrays;

/**
 * A ring of work rows along one axis. While a tile is swept, it lets a quantity be computed once
 * for each row, although the stencil reads that row several times.
 */
public final class RowCache {
  /** Computes the quantity on one row. */
  public interface Loader {
    void load(int row, double[][][] values);
  }

  private static final int EMPTY = -1;

  private final Loader loader;
  private final int depth;
  private final int planeStep;
  private final int[] rows;
  private final double[][][][] values;

  /** Keeps {@code depth} neighbours along an axis, each with groups of a row for each variable. */
  public RowCache(Layout layout, int axis, int depth, int groups, int variables, Loader loader) {
    this.loader = loader;
    this.depth = axis == 0 ? 1 : depth;
    planeStep = axis == 2 ? layout.rowStep(2) : 0;
    rows = new int[this.depth * rowsInPlane(axis)];
    values = layout.newRows(rows.length, groups, variables);
    clear();
  }

  public void clear() {
    Arrays.fill(rows, EMPTY);
  }

  /** How many rows a ring along an axis keeps for each position on it. */
  public static int rowsInPlane(int axis) {
    return axis == 2 ? Tile.PLANE_ROWS : 1;
  }

  /** The place of a row in a ring, which runs along z if {@code planeStep} is not 0. */
  public static int slot(int row, int depth, int planeStep) {
    return planeStep == 0
        ? row % depth
        : (row / planeStep % depth) * Tile.PLANE_ROWS + row % planeStep % Tile.PLANE_ROWS;
  }

  public double[][][] get(int row) {
    int slot = slot(row, depth, planeStep);
    if (rows[slot] != row) {
      loader.load(row, values[slot]);
      rows[slot] = row;
    }
    return values[slot];
  }
}
