package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import kinetic.engine.text.Words;

/** A value of each variable for each cell of a block, gathered from rows in any order. */
final class CellTable implements StateFunction {
  /** How far from a centre, in cells, a coordinate may be that a spreadsheet has rounded. */
  private static final double ROUNDING = 0.1;

  private static final long SLACK_BYTES = 1 << 20;
  private static final long BYTES_FOR_A_VALUE = 256;

  private final Grid grid;
  private final Block block;
  private final double[][] values;
  private final BitSet filled = new BitSet();

  private CellTable(Grid grid, Block block, int variables) {
    this.block = block;
    this.grid = grid;
    values = new double[variables][(int) block.cellCount()];
  }

  static CellTable read(Path file, Grid grid, Block block, Physics physics) {
    List<String> variables = physics.variables();
    Columns columns =
        new Columns(
            IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName).toList(),
            variables,
            variables.stream()
                .filter(
                    name ->
                        physics.vectors().stream()
                            .anyMatch(each -> each.contains(variables.indexOf(name))))
                .collect(Collectors.toSet()));
    checkSize(file.toFile().length(), grid, columns.names().size());
    CellTable table = new CellTable(grid, block, variables.size());
    StateCsv.read(file, columns, table::add);
    table.requireComplete();
    return table;
  }

  /** Bounds the work before anything of the grid's or the file's size is held in memory. */
  private static void checkSize(long size, Grid grid, int columns) {
    double cells = (double) grid.cells(0) * grid.cells(1) * grid.cells(2);
    if (cells > Math.max(size, SLACK_BYTES) || cells >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "the file has too few rows for %s cells. Make [grid] match the file"
              .formatted(Words.number(cells)));
    }
    if (size > SLACK_BYTES + cells * columns * BYTES_FOR_A_VALUE) {
      throw new IllegalArgumentException(
          "the file is far too large for %s cells. Make [grid] match the file"
              .formatted(Words.number(cells)));
    }
  }

  /** Stores a row of the coordinates and then the variables, or says why it does not fit. */
  private void add(double[] row) {
    int cell = 0;
    int own = 0;
    boolean kept = true;
    for (int axis = grid.dimensions() - 1; axis >= 0; axis--) {
      int index = nearest(axis, row[axis]);
      if (Math.abs(row[axis] - grid.centre(axis, index)) > ROUNDING * grid.spacing(axis)) {
        throw new IllegalArgumentException(
            "%s = %s is not at the centre of a cell; the nearest is %s. Make [grid] match the file"
                .formatted(
                    Grid.axisName(axis),
                    Words.number(row[axis]),
                    Words.number(grid.centre(axis, index))));
      }
      cell = cell * grid.cells(axis) + index;
      own = own * block.cells(axis) + index - block.start(axis);
      kept &= block.contains(axis, index);
    }
    if (filled.get(cell)) {
      throw new IllegalArgumentException(
          "this is the second row for the cell at " + place(cell) + ". Remove one");
    }
    filled.set(cell);
    for (int variable = 0; kept && variable < values.length; variable++) {
      values[variable][own] = row[grid.dimensions() + variable];
    }
  }

  private void requireComplete() {
    if (filled.cardinality() < grid.cellCount()) {
      throw new IllegalArgumentException(
          "the file has %s rows, but the grid has %s cells; none is for %s. Add the missing rows, or make [grid] match the file"
              .formatted(filled.cardinality(), grid.cellCount(), place(filled.nextClearBit(0))));
    }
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
