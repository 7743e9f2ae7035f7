package kinetic.engine.diagnostic.cells;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.engine.diagnostic.cells.CellFormulas.Pointwise;
import kinetic.engine.mesh.medium.Passengers;

/**
 * One thread's work space for formulas on a box of cells. It copies the box, with the margin that
 * the derivatives need, into one long row. A cell gets the same bits in any box.
 */
public final class Patch implements Points {
  /** The longest side of a box along x that still stays in cache. */
  public static final int WIDEST = 128;

  private final CellFormulas formulas;
  private final Physics physics;
  private final Surroundings source;
  private final Grid grid;
  private final int variables;
  private final Pointwise[] arguments;
  private final Pointwise[] values;
  private final Differences[] differences;
  private final int[] first = new int[3];
  private final int[] end = new int[3];
  private final ScratchRows conservedRows;
  private final ScratchRows coordinateRows;
  private final ScratchRows inputRows;
  private final ScratchRows valueRows;
  private final ScratchRows argumentRow = new ScratchRows(1);
  private int size;

  public Patch(CellFormulas formulas, Physics physics, Surroundings source) {
    this.formulas = formulas;
    this.physics = physics;
    this.source = source;
    grid = source.grid();
    variables = Passengers.of(physics).evolved();
    arguments =
        formulas.derivatives().stream()
            .map(each -> each.argument().get())
            .toArray(Pointwise[]::new);
    values = formulas.values().stream().map(Supplier::get).toArray(Pointwise[]::new);
    differences =
        IntStream.range(0, grid.dimensions())
            .mapToObj(axis -> new Differences(source.axis(axis), grid.spacing(axis)))
            .toArray(Differences[]::new);
    conservedRows = new ScratchRows(physics.variables().size());
    coordinateRows = new ScratchRows(grid.dimensions());
    inputRows = new ScratchRows(physics.variables().size() + arguments.length);
    valueRows = new ScratchRows(values.length);
  }

  /** Evaluates the formulas between two corners, which count the cells of the whole grid. */
  public void evaluate(int[] from, int[] to) {
    enclose(from, to);
    load();
    double[][] inputs = inputRows.get(size);
    List<CellFormulas.Derivative> derivatives = formulas.derivatives();
    for (int n = 0; n < arguments.length; n++) {
      int axis = derivatives.get(n).axis();
      double[] argument = argumentRow.get(size)[0];
      arguments[n].evaluate(this, inputs, argument, 0, size);
      blank(argument);
      differences[axis].take(
          argument, inputs[variables + n], size, first[axis], end[axis], stride(axis));
      if (source.hasSolid()) {
        differences[axis].takeBesideSolid(
            argument,
            inputs[variables + n],
            this::isSolid,
            size,
            end[axis] - first[axis],
            stride(axis));
      }
    }
    for (int k = from[2]; k < to[2]; k++) {
      for (int j = from[1]; j < to[1]; j++) {
        for (int n = 0; n < values.length; n++) {
          values[n].evaluate(this, inputs, formula(n), index(from[0], j, k), index(to[0], j, k));
        }
      }
    }
    for (int n = 0; n < values.length; n++) {
      blank(formula(n));
    }
  }

  /** Whether the cell at an {@link #index} is solid. Its variables and formulas are then NaN. */
  public boolean isSolid(int index) {
    return source.hasSolid() && Double.isNaN(conservedRows.get(size)[0][index]);
  }

  private void blank(double[] row) {
    double[] marks = conservedRows.get(size)[0];
    for (int n = 0; source.hasSolid() && n < size; n++) {
      row[n] = Double.isNaN(marks[n]) ? Double.NaN : row[n];
    }
  }

  private void enclose(int[] from, int[] to) {
    for (int axis = 0; axis < 3; axis++) {
      first[axis] = from[axis];
      end[axis] = to[axis];
      for (int n = 0; n < formulas.nesting().get(axis); n++) {
        first[axis] = source.axis(axis).first(first[axis] - Differences.REACH);
        end[axis] = source.axis(axis).end(end[axis] + Differences.REACH);
      }
    }
    size = stride(2) * (end[2] - first[2]);
  }

  private void load() {
    double[][] conserved = conservedRows.get(size);
    double[][] coordinates = coordinateRows.get(size);
    int width = stride(1);
    for (int i = 0; i < width; i++) {
      coordinates[0][i] = grid.centre(0, first[0] + i);
    }
    for (int k = first[2]; k < end[2]; k++) {
      for (int j = first[1]; j < end[1]; j++) {
        int at = index(first[0], j, k);
        source.read(first[0], end[0], j, k, conserved, at);
        System.arraycopy(coordinates[0], 0, coordinates[0], at, width);
        for (int axis = 1; axis < coordinates.length; axis++) {
          Arrays.fill(coordinates[axis], at, at + width, grid.centre(axis, axis == 1 ? j : k));
        }
      }
    }
    // A physics is not asked about solid cells, which hold no state.
    double[][] inputs = inputRows.get(size);
    for (int from = 0, to; from < size; from = to + 1) {
      to = source.hasSolid() ? from : size;
      while (to < size && !isSolid(to)) {
        to++;
      }
      if (from < to) {
        physics.toVariables(conserved, inputs, from, to);
      }
    }
    for (int v = 0; v < variables; v++) {
      blank(inputs[v]);
    }
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : stride(axis - 1) * (end[axis - 1] - first[axis - 1]);
  }

  /** Where a cell of the last box is in {@link #variable} and {@link #formula}. */
  public int index(int i, int j, int k) {
    return ((k - first[2]) * (end[1] - first[1]) + j - first[1]) * (end[0] - first[0])
        + i
        - first[0];
  }

  public double[] variable(int position) {
    return inputRows.get(size)[position];
  }

  public double[] formula(int position) {
    return valueRows.get(size)[position];
  }

  @Override
  public double[] coordinate(int axis) {
    return coordinateRows.get(size)[axis];
  }

  @Override
  public double time() {
    return source.time();
  }
}
