package kinetic.engine.mesh;

import java.util.Optional;
import java.util.function.IntPredicate;
import kinetic.api.Grid;

/** Cuts a grid into one block for each rank. Ranks count along x first, and rank 0's is largest. */
public final class Split {
  /**
   * What a cell at a cut costs, in cells of the interior, by axis. A cut in x shortens the rows,
   * and each piece of a row has the overhead of a whole one. A rim in z recomputes whole planes.
   */
  private static final double[] CUT_COST = {24, 3, 2.9};

  private final Grid grid;
  private final int[] parts;
  private final IntPredicate periodic;

  private Split(Grid grid, IntPredicate periodic, int... parts) {
    this.grid = grid;
    this.periodic = periodic;
    this.parts = parts;
  }

  public static Split whole(Grid grid) {
    return new Split(grid, _ -> false, 1, 1, 1);
  }

  /** The cheapest split in which no cut axis has blocks of fewer than {@code thinnest} cells. */
  public static Optional<Split> best(Grid grid, int ranks, int thinnest, IntPredicate periodic) {
    Split best = null;
    for (int x = 1; x <= ranks; x++) {
      for (int y = 1; ranks % x == 0 && y <= ranks / x; y++) {
        if (ranks / x % y == 0) {
          Split split = new Split(grid, periodic, x, y, ranks / x / y);
          if (split.fits(thinnest) && (best == null || split.cost() < best.cost())) {
            best = split;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean fits(int thinnest) {
    for (int axis = 0; axis < parts.length; axis++) {
      if (parts[axis] > 1
          && (axis >= grid.dimensions() || grid.cells(axis) / parts[axis] < thinnest)) {
        return false;
      }
    }
    return true;
  }

  private double cost() {
    Block largest = blockOf(0);
    double perCell = 1;
    for (int axis = 0; axis < parts.length; axis++) {
      perCell += parts[axis] > 1 ? 2 * CUT_COST[axis] / largest.cells(axis) : 0;
    }
    return perCell * largest.cellCount();
  }

  public Grid grid() {
    return grid;
  }

  /** The number of blocks along an axis. */
  public int parts(int axis) {
    return parts[axis];
  }

  public int ranks() {
    return parts[0] * parts[1] * parts[2];
  }

  public Block blockOf(int rank) {
    int[] start = new int[3];
    int[] cells = new int[3];
    int[] neighbours = new int[6];
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      int part = rank / stride % parts[axis];
      start[axis] = startOf(axis, part);
      cells[axis] = startOf(axis, part + 1) - start[axis];
      for (int side = 0; side < 2; side++) {
        int next = part + 2 * side - 1;
        int wrapped = Math.floorMod(next, parts[axis]);
        boolean shared = parts[axis] > 1 && (next == wrapped || periodic.test(axis));
        neighbours[2 * axis + side] = shared ? rank + (wrapped - part) * stride : Block.NOBODY;
      }
      stride *= parts[axis];
    }
    return new Block(start, cells, neighbours);
  }

  private int startOf(int axis, int part) {
    return part * (grid.cells(axis) / parts[axis]) + Math.min(part, grid.cells(axis) % parts[axis]);
  }
}
