package kinetic.engine.mesh;

import kinetic.api.Grid;

/** The box of a grid's cells that one rank holds, and the ranks that hold the boxes beside it. */
public final class Block {
  /** Stands for the neighbour beyond a side that this rank fills by itself. */
  public static final int NOBODY = -1;

  private final int[] start;
  private final int[] cells;
  private final int[] neighbours;

  /** Takes the neighbours by axis, the lower and then the upper. */
  Block(int[] start, int[] cells, int[] neighbours) {
    this.start = start;
    this.cells = cells;
    this.neighbours = neighbours;
  }

  public static Block whole(Grid grid) {
    return Split.whole(grid).blockOf(0);
  }

  /** The index in the grid of the first cell along an axis. */
  public int start(int axis) {
    return start[axis];
  }

  public int end(int axis) {
    return start[axis] + cells[axis];
  }

  public int cells(int axis) {
    return cells[axis];
  }

  public double cellCount() {
    return (double) cells[0] * cells[1] * cells[2];
  }

  public boolean contains(int axis, int index) {
    return index >= start(axis) && index < end(axis);
  }

  public int neighbour(int axis, boolean upper) {
    return neighbours[2 * axis + (upper ? 1 : 0)];
  }

  /** Whether the ghost points beyond a side come from another rank. */
  public boolean isShared(int axis, boolean upper) {
    return neighbour(axis, upper) != NOBODY;
  }

  /** Whether other ranks hold some of an axis. */
  public boolean isCut(int axis) {
    return isShared(axis, false) || isShared(axis, true);
  }

  public boolean isWhole() {
    return !isCut(0) && !isCut(1) && !isCut(2);
  }
}
