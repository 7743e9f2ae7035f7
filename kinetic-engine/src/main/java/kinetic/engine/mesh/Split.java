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
  private final int[] blocks;
  private final IntPredicate periodic;

  private Split(Grid grid, IntPredicate periodic, int... blocks) {
    this.grid = grid;
    this.periodic = periodic;
    this.blocks = blocks;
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
    for (int axis = 0; axis < blocks.length; axis++) {
      if (blocks[axis] > 1
          && (axis >= grid.dimensions() || grid.cells(axis) / blocks[axis] < thinnest)) {
        return false;
      }
    }
    return true;
  }

  private double cost() {
    Block largest = blockOf(0);
    double perCell = 1;
    for (int axis = 0; axis < blocks.length; axis++) {
      perCell += blocks[axis] > 1 ? 2 * CUT_COST[axis] / largest.cells(axis) : 0;
    }
    return perCell * largest.cellCount();
  }

  public Grid grid() {
    return grid;
  }

  /** The number of blocks along an axis. */
  public int blocks(int axis) {
    return blocks[axis];
  }

  public int ranks() {
    return blocks[0] * blocks[1] * blocks[2];
  }

  public Block blockOf(int rank) {
    int[] start = new int[3];
    int[] cells = new int[3];
    int[] neighbours = new int[6];
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      int block = rank / stride % blocks[axis];
      start[axis] = startOf(axis, block);
      cells[axis] = startOf(axis, block + 1) - start[axis];
      for (int side = 0; side < 2; side++) {
        int next = block + 2 * side - 1;
        int wrapped = Math.floorMod(next, blocks[axis]);
        boolean shared = blocks[axis] > 1 && (next == wrapped || periodic.test(axis));
        neighbours[2 * axis + side] = shared ? rank + (wrapped - block) * stride : Block.NOBODY;
      }
      stride *= blocks[axis];
    }
    return new Block(start, cells, neighbours);
  }

  /** The rank that holds a cell of the grid. */
  public int rankOf(int... cell) {
    int rank = 0;
    for (int axis = 2; axis >= 0; axis--) {
      int block = blocks[axis] - 1;
      while (startOf(axis, block) > cell[axis]) {
        block--;
      }
      rank = rank * blocks[axis] + block;
    }
    return rank;
  }

  private int startOf(int axis, int block) {
    return block * (grid.cells(axis) / blocks[axis])
        + Math.min(block, grid.cells(axis) % blocks[axis]);
  }
}
