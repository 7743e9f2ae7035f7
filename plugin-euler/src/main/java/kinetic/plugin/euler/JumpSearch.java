package kinetic.plugin.euler;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.StateFunction;

/** Recognises a state that is one {@link Jump}, however it is written. */
final class JumpSearch implements Points {
  /** Of a larger grid, an even sample of this many cells is looked at. */
  private static final int MOST_CELLS = 1 << 22;

  private static final int BATCH = 256;

  private final StateFunction state;
  private final Grid grid;
  private final double[][] coordinates;
  private final double[][] values;

  JumpSearch(StateFunction state, Grid grid, int variables) {
    this.state = state;
    this.grid = grid;
    coordinates = new double[grid.dimensions()][BATCH];
    values = new double[variables][BATCH];
  }

  Optional<Jump> find() {
    List<Double> left = onEdge(0, grid.centre(0, 0));
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      List<Double> right = onEdge(axis, grid.centre(axis, grid.cells(axis) - 1));
      if (!right.equals(left)) {
        return Optional.of(new Jump(left, right, axis, endOf(left, axis))).filter(this::holds);
      }
    }
    return Optional.of(new Jump(left, left, 0, grid.lower(0))).filter(this::holds);
  }

  /** The state on the line along an axis through the grid's first cell. */
  private List<Double> onEdge(int axis, double coordinate) {
    for (int other = 0; other < coordinates.length; other++) {
      coordinates[other][0] = other == axis ? coordinate : grid.centre(other, 0);
    }
    state.evaluate(this, values, 0, 1);
    return Jump.stateOf(Arrays.stream(values).mapToDouble(row -> row[0]).toArray());
  }

  /** Bisects to the last bit, so that the solution is the same on every grid. */
  private double endOf(List<Double> left, int axis) {
    double low = grid.centre(axis, 0);
    double high = grid.centre(axis, grid.cells(axis) - 1);
    for (double middle = low / 2 + high / 2;
        low < middle && middle < high;
        middle = low / 2 + high / 2) {
      if (onEdge(axis, middle).equals(left)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private boolean holds(Jump jump) {
    int[] counts = IntStream.range(0, grid.dimensions()).map(grid::cells).toArray();
    while (productOf(counts) > MOST_CELLS) {
      int most = Arrays.stream(counts).max().orElseThrow();
      Arrays.setAll(counts, axis -> counts[axis] == most ? most / 2 : counts[axis]);
    }
    int total = (int) productOf(counts);
    for (int first = 0; first < total; first += BATCH) {
      int size = Math.min(BATCH, total - first);
      for (int i = 0; i < size; i++) {
        place(i, first + i, counts);
      }
      state.evaluate(this, values, 0, size);
      for (int i = 0; i < size; i++) {
        List<Double> expected = jump.at(coordinates[jump.axis()][i]);
        for (int variable = 0; variable < values.length; variable++) {
          if (values[variable][i] != expected.get(variable)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private void place(int i, int sample, int[] counts) {
    int rest = sample;
    for (int axis = 0; axis < counts.length; axis++) {
      long cell = (long) (rest % counts[axis]) * grid.cells(axis) / counts[axis];
      coordinates[axis][i] = grid.centre(axis, (int) cell);
      rest /= counts[axis];
    }
  }

  private static double productOf(int[] counts) {
    return Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  @Override
  public double[] coordinate(int axis) {
    return coordinates[axis];
  }

  @Override
  public double time() {
    return 0;
  }
}
