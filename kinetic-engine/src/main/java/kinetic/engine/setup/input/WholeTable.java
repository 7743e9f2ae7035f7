package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.api.Formula;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.StateFunction;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Block;

/**
 * Columns of a file on the whole grid, which every rank keeps. Beyond the outermost cell centres,
 * they stay as they are there.
 */
public final class WholeTable {
  private final Grid grid;
  private final StateFunction table;

  private WholeTable(Grid grid, StateFunction table) {
    this.grid = grid;
    this.table = table;
  }

  /**
   * Reads some columns.
   *
   * @param titles the file's own names for some of them, or for coordinates
   * @throws IllegalArgumentException for any fault of the file
   */
  public static WholeTable read(
      Path path,
      Grid grid,
      List<String> names,
      List<VectorVariable> vectors,
      Map<String, String> titles) {
    List<String> axes = IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName).toList();
    TableFile file = TableFile.open(path, new Columns(axes, names, vectors, titles, false));
    return new WholeTable(grid, FileState.read(path, file, grid, Block.whole(grid), names.size()));
  }

  /** All columns, for one thread. */
  public StateFunction newState() {
    ScratchRows coordinates = new ScratchRows(grid.dimensions());
    Points inside =
        new Points() {
          @Override
          public double[] coordinate(int axis) {
            return coordinates.get(0)[axis];
          }

          @Override
          public double time() {
            return 0;
          }
        };
    return (points, rows, from, to) -> {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        double[] given = points.coordinate(axis), clamped = coordinates.get(to)[axis];
        double first = grid.centre(axis, 0), last = grid.centre(axis, grid.cells(axis) - 1);
        for (int i = from; i < to; i++) {
          clamped[i] = Math.clamp(given[i], first, last);
        }
      }
      table.evaluate(inside, rows, from, to);
    };
  }

  /** The only column, for one thread. */
  public Formula newFormula() {
    StateFunction state = newState();
    double[][] rows = new double[1][0];
    return (points, values, from, to) -> {
      rows[0] = values;
      state.evaluate(points, rows, from, to);
    };
  }
}
