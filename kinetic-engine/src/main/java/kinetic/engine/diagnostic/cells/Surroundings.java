package kinetic.engine.diagnostic.cells;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import kinetic.api.Grid;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Link;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The conserved variables in and around this rank's block, by their indices in the grid. It fetches
 * its own layers from the other ranks, since a method's ghost cells may be too few, and more of
 * them would change its steps. Solid cells read as NaN.
 */
public final class Surroundings {
  private final Layout layout;
  private final Block block;
  private final Solver solver;
  private final SolidCells solid;
  private final Ranks ranks;
  private final List<Axis> axes;
  private final int variables;
  private final int[] reach;
  private final ScratchRows packed;

  /** By axis, the lower side and then the upper. */
  private final @Nullable Slab[] slabs = new Slab[6];

  private final List<Exchange> exchanges = new ArrayList<>();
  private boolean laidOut;

  /**
   * The slabs of one axis.
   *
   * @param rounds how often they are passed on, which is more than once between thin blocks
   */
  private record Exchange(List<Slab> sides, int rounds) {}

  /** Takes the cells by which stencils reach along each axis, where they do not lean. */
  public Surroundings(
      Layout layout,
      Solver solver,
      SolidCells solid,
      Ranks ranks,
      List<Axis> axes,
      int variables,
      int[] reach) {
    this.solid = solid;
    this.layout = layout;
    this.solver = solver;
    this.ranks = ranks;
    this.axes = axes;
    this.variables = variables;
    this.reach = reach.clone();
    block = layout.block();
    packed = new ScratchRows(variables);
  }

  /** How far formulas with so many nested derivatives reach. */
  public static int reachOf(int nesting) {
    return Differences.REACH * nesting;
  }

  Grid grid() {
    return layout.grid();
  }

  public Axis axis(int axis) {
    return axes.get(axis);
  }

  boolean hasSolid() {
    return !solid.isEmpty();
  }

  double time() {
    return solver.time();
  }

  /** Fetches the present values around the block. All ranks call it together. */
  public void fetch() {
    if (!laidOut) {
      layOut();
      laidOut = true;
    }
    for (Exchange exchange : exchanges) {
      for (int round = 0; round < exchange.rounds(); round++) {
        exchange.sides().forEach(Slab::pack);
        exchange.sides().forEach(slab -> slab.link.start(slab.bytes));
        exchange.sides().forEach(slab -> slab.link.finish());
      }
    }
  }

  /** Each axis' slabs span those of the axes before it, which brings the corners along. */
  private void layOut() {
    int[] first = {block.start(0), block.start(1), block.start(2)};
    int[] end = {block.end(0), block.end(1), block.end(2)};
    for (int axis = 0; axis < 3; axis++) {
      if (!block.isCut(axis) || reach[axis] == 0) {
        continue;
      }
      int thinnest = (int) -ranks.max(-block.cells(axis));
      int depth = reach[axis] + Math.max(0, Axis.WIDTH - Differences.REACH - thinnest);
      List<Slab> sides = new ArrayList<>();
      for (int side = 0; side < 2; side++) {
        if (block.isShared(axis, side == 1)) {
          sides.add(new Slab(axis, side == 1, depth, first, end));
          slabs[2 * axis + side] = sides.getLast();
        }
      }
      exchanges.add(new Exchange(sides, Math.ceilDiv(depth, thinnest)));
      first[axis] -= depth;
      end[axis] += depth;
    }
  }

  /** Copies the cells {@code from <= i < to} of a row to the indices from {@code at} on. */
  public void read(int from, int to, int j, int k, double[][] conserved, int at) {
    int ownJ = wrapped(1, j);
    int ownK = wrapped(2, k);
    for (int i = from, count; i < to; i += count) {
      int ownI = wrapped(0, i);
      int edge = ownI < block.start(0) ? block.start(0) : block.end(0);
      count = ownI < edge ? Math.min(to - i, edge - ownI) : to - i;
      int cell = ownI - block.start(0);
      count = layout.endOfStretch(cell, cell + count) - cell;
      readPiece(ownI, count, ownJ, ownK, conserved, at + i - from);
    }
  }

  private int wrapped(int axis, int index) {
    return block.isCut(axis) || block.contains(axis, index)
        ? index
        : Math.floorMod(index, block.cells(axis));
  }

  private void readPiece(int i, int count, int j, int k, double[][] conserved, int at) {
    for (int axis = 2; axis >= 0; axis--) {
      int index = axis == 0 ? i : axis == 1 ? j : k;
      if (!block.contains(axis, index)) {
        // Without a slab the cells lie outside the grid, where no stencil looks.
        Slab slab = slabs[2 * axis + (index < block.start(axis) ? 0 : 1)];
        if (slab != null) {
          slab.read(i, count, j, k, conserved, at);
        }
        return;
      }
    }
    int row = layout.row(i - block.start(0), j - block.start(1), k - block.start(2));
    int index = layout.index(i - block.start(0));
    for (int v = 0; v < variables; v++) {
      System.arraycopy(solver.state().conserved().row(row)[v], index, conserved[v], at, count);
    }
    Blanks.fill(solid, row, index, index + count, conserved, at);
  }

  /** The layers beyond one side. They stay in the message that has brought them. */
  private final class Slab {
    final Link link;
    final long bytes;
    private final int[] first;
    private final int[] cells = new int[3];

    /** The corner of the layers that the neighbour gets in return. */
    private final int[] firstSent;

    Slab(int axis, boolean upper, int depth, int[] from, int[] to) {
      for (int each = 0; each < 3; each++) {
        cells[each] = each == axis ? depth : to[each] - from[each];
      }
      first = from.clone();
      firstSent = from.clone();
      first[axis] = upper ? to[axis] : from[axis] - depth;
      firstSent[axis] = upper ? to[axis] - depth : from[axis];
      bytes = offset(0, 0, 0, cells[2]);
      link = new Link(ranks, block.neighbour(axis, upper), axis, upper, bytes);
    }

    private long offset(int variable, int i, int j, int k) {
      return ((((long) k * cells[1] + j) * variables + variable) * cells[0] + i) * Double.BYTES;
    }

    void pack() {
      double[][] row = packed.get(cells[0]);
      int i = firstSent[0];
      for (int k = 0; k < cells[2]; k++) {
        for (int j = 0; j < cells[1]; j++) {
          Surroundings.this.read(i, i + cells[0], firstSent[1] + j, firstSent[2] + k, row, 0);
          for (int v = 0; v < variables; v++) {
            MemorySegment.copy(
                row[v], 0, link.outgoing(), JAVA_DOUBLE, offset(v, 0, j, k), cells[0]);
          }
        }
      }
    }

    void read(int i, int count, int j, int k, double[][] conserved, int at) {
      for (int v = 0; v < variables; v++) {
        long offset = offset(v, i - first[0], j - first[1], k - first[2]);
        MemorySegment.copy(link.incoming(), JAVA_DOUBLE, offset, conserved[v], at, count);
      }
    }
  }
}
