package kinetic.engine.setup.input;

import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.text.Words;

/** The different coordinates that a table's points have along one axis, in increasing order. */
final class Stations {
  /** Half a step, as from the last centre of another grid to its side, and some rounding. */
  private static final double REACH = 0.55;

  private static final double UNEVENNESS = 0.2;

  private final int axis;
  private double[] values = new double[16];
  private int size;

  Stations(int axis) {
    this.axis = axis;
  }

  void add(double value) {
    if (size == values.length) {
      settle();
      values = Arrays.copyOf(values, Math.max(values.length, Math.multiplyExact(size, 2)));
    }
    values[size++] = value + 0.0;
  }

  /** Sorts, and drops the repetitions. It comes after the last {@link #add}. */
  void settle() {
    Arrays.sort(values, 0, size);
    int kept = 0;
    for (int n = 0; n < size; n++) {
      if (kept == 0 || values[n] > values[kept - 1]) {
        values[kept++] = values[n];
      }
    }
    size = kept;
  }

  int size() {
    return size;
  }

  /** The last station at or below a coordinate, or else the first. */
  int below(double coordinate) {
    int found = Arrays.binarySearch(values, 0, size, coordinate + 0.0);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** How far a coordinate is on the way from a station to the next; 0 beyond the ends. */
  double shareAfter(int station, double coordinate) {
    return station + 1 < size && coordinate > values[station]
        ? (coordinate - values[station]) / step(station)
        : 0;
  }

  private double step(int station) {
    return values[station + 1] - values[station];
  }

  boolean isEven() {
    return IntStream.range(1, size - 1)
        .allMatch(n -> Math.abs(step(n) - step(0)) <= UNEVENNESS * step(0));
  }

  /**
   * Whether all centres lie between the stations, or in the cells that the outer ones stand for.
   */
  boolean cover(Grid grid) {
    double before = REACH * (size > 1 ? step(0) : grid.spacing(axis));
    double after = REACH * (size > 1 ? step(size - 2) : grid.spacing(axis));
    return grid.centre(axis, 0) >= values[0] - before
        && grid.centre(axis, grid.cells(axis) - 1) <= values[size - 1] + after;
  }

  String describe() {
    return "%s from %s to %s"
        .formatted(Grid.axisName(axis), Words.number(values[0]), Words.number(values[size - 1]));
  }
}
