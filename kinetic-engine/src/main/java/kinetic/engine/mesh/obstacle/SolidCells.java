package kinetic.engine.mesh.obstacle;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.shape.Solid;

/**
 * The solid cells in the rows of a layout, ghost cells included. They hold one admissible state,
 * which no step changes and no flux depends on. The fluid stretches of a range are walked so:
 *
 * <pre>
 * for (int a = solid.nextFluid(row, from), b; a &lt; to; a = solid.nextFluid(row, b)) {
 *   b = solid.nextSolid(row, a, to);
 * }
 * </pre>
 */
@Singleton
public final class SolidCells {
  private static final int[] NONE = {};

  private final int[][] runs;

  @Inject
  SolidCells(Solid solid, CellMask mask, Layout layout) {
    runs = new int[solid.isEmpty() ? 0 : layout.rowCount()][];
    Arrays.setAll(runs, row -> find(mask, layout, row));
  }

  private static int[] find(CellMask mask, Layout layout, int row) {
    Cell origin = Cell.at(layout, row, 0);
    if (!mask.touchesRow(origin.j(), origin.k())) {
      return NONE;
    }
    IntStream.Builder bounds = IntStream.builder();
    int end = layout.end(row) + layout.ghosts();
    boolean inRun = false;
    for (int i = layout.first() - layout.ghosts(); i <= end; i++) {
      if (inRun != (i < end && mask.isSolid(origin.i() + i, origin.j(), origin.k()))) {
        bounds.add(i);
        inRun = !inRun;
      }
    }
    return bounds.build().toArray();
  }

  /** Whether the case has no obstacle, on any rank. */
  public boolean isEmpty() {
    return runs.length == 0;
  }

  /** The first index of each run of solid cells in a row, and the index after its last. */
  public int[] solidRuns(int row) {
    return isEmpty() ? NONE : runs[row];
  }

  public boolean isSolid(int row, int i) {
    return boundsUpTo(solidRuns(row), i) % 2 == 1;
  }

  /** The first fluid cell from an index on. */
  public int nextFluid(int row, int from) {
    int[] bounds = solidRuns(row);
    int passed = boundsUpTo(bounds, from);
    return passed % 2 == 1 ? bounds[passed] : from;
  }

  /** The first solid cell of a range, or else its end. */
  public int nextSolid(int row, int from, int to) {
    int[] bounds = solidRuns(row);
    int passed = boundsUpTo(bounds, from);
    return passed % 2 == 1 ? from : passed < bounds.length ? Math.min(bounds[passed], to) : to;
  }

  private static int boundsUpTo(int[] bounds, int i) {
    int found = Arrays.binarySearch(bounds, i);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Sets the solid cells of a range to 0. */
  public void clear(double[][] values, int row, int from, int to) {
    for (int a = nextSolid(row, from, to), b; a < to; a = nextSolid(row, b, to)) {
      b = Math.min(nextFluid(row, a), to);
      for (double[] variable : values) {
        Arrays.fill(variable, a, b, 0);
      }
    }
  }

  /** Gives the solid cells of a range the values that they have in the old state. */
  public void keep(State old, State result, int row, int from, int to) {
    for (int a = nextSolid(row, from, to), b; a < to; a = nextSolid(row, b, to)) {
      b = Math.min(nextFluid(row, a), to);
      for (int n = 0; n < old.fields().length; n++) {
        copy(old.fields()[n], result.fields()[n], row, a, b);
      }
    }
  }

  private static void copy(Field source, Field target, int row, int from, int to) {
    for (int v = 0; v < source.row(row).length; v++) {
      System.arraycopy(source.row(row)[v], from, target.row(row)[v], from, to - from);
    }
  }
}
