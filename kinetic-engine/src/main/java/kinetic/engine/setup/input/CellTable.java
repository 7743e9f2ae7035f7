package kinetic.engine.setup.input;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import kinetic.engine.text.Words;

/** A value of each variable for each cell of a block, gathered from rows in any order. */
final class CellTable implements StateFunction {
  /** How far from a centre, in cells, a coordinate may be that a spreadsheet has rounded. */
  private static final double ROUNDING = 0.1;

  private final Grid grid;
  private final Block block;
  private final double[][] values;
  private final BitSet filled = new BitSet();

  /** Ends the reading of a file that is not one row for each cell. */
  private static final class OtherPoints extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private CellTable(Grid grid, Block block, int variables) {
    this.block = block;
    this.grid = grid;
    values = new double[variables][(int) block.cellCount()];
  }

  /** Empty unless each row is at the centre of another cell. Some cells may still have none. */
  static Optional<CellTable> read(TableFile file, Grid grid, Block block, int variables) {
    CellTable table = new CellTable(grid, block, variables);
    try {
      file.read(true, table::add);
      return Optional.of(table);
    } catch (OtherPoints _) {
      return Optional.empty();
    }
  }

  /** Stores a row of the coordinates and then the variables. */
  private void add(double[] row) {
    int cell = 0;
    int own = 0;
    boolean kept = true;
    for (int axis = grid.dimensions() - 1; axis >= 0; axis--) {
      int index = nearest(axis, row[axis]);
      if (Math.abs(row[axis] - grid.centre(axis, index)) > ROUNDING * grid.spacing(axis)) {
        throw new OtherPoints();
      }
      cell = cell * grid.cells(axis) + index;
      own = own * block.cells(axis) + index - block.start(axis);
      kept &= block.contains(axis, index);
    }
    if (filled.get(cell)) {
      throw new OtherPoints();
    }
    filled.set(cell);
    for (int variable = 0; kept && variable < values.length; variable++) {
      values[variable][own] = row[grid.dimensions() + variable];
    }
  }

  /** Says what is missing, if anything is. */
  Optional<String> gap() {
    return filled.cardinality() == grid.cellCount()
        ? Optional.empty()
        : Optional.of(
            "the file has %s rows, but the grid has %s cells; none is for %s. Add the missing rows, or make [grid] match the file"
                .formatted(filled.cardinality(), grid.cellCount(), place(filled.nextClearBit(0))));
  }

  private String place(int cell) {
    int[] indices = {
      cell % grid.cells(0),
      cell / grid.cells(0) % grid.cells(1),
      cell / grid.cells(0) / grid.cells(1)
    };
    return IntStream.range(0, grid.dimensions())
        .mapToObj(
            axis -> Grid.axisName(axis) + " = " + Words.number(grid.centre(axis, indices[axis])))
        .collect(Collectors.joining(", "));
  }

  private int nearest(int axis, double coordinate) {
    double index = Math.floor((coordinate - grid.lower(axis)) / grid.spacing(axis));
    return Math.clamp((long) index, 0, grid.cells(axis) - 1);
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    for (int i = from; i < to; i++) {
      int cell = 0;
      for (int axis = grid.dimensions() - 1; axis >= 0; axis--) {
        int index = nearest(axis, points.coordinate(axis)[i]);
        cell = cell * block.cells(axis) + index - block.start(axis);
      }
      for (int variable = 0; variable < values.length; variable++) {
        variables[variable][i] = values[variable][cell];
      }
    }
  }
}
