package kinetic.numerics;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.Simulation;

/** Values along a line, at increasing positions. */
record Profile(List<Double> positions, List<Double> values) {
  /** A variable along one axis, through the cell with the given index in the field. */
  static Profile along(Simulation simulation, String variable, int axis, int firstCell) {
    Grid grid = simulation.grid();
    int stride = axis == 0 ? 1 : axis == 1 ? grid.cells(0) : grid.cells(0) * grid.cells(1);
    double[] field = simulation.field(variable);
    return new Profile(
        IntStream.range(0, grid.cells(axis)).mapToObj(i -> grid.centre(axis, i)).toList(),
        IntStream.range(0, grid.cells(axis)).mapToObj(i -> field[firstCell + i * stride]).toList());
  }

  static Profile of(Simulation line, String variable) {
    return along(line, variable, 0, 0);
  }

  /** Interpolates linearly, and holds the values at the ends beyond them. */
  double at(double position) {
    int found = Collections.binarySearch(positions, position);
    int above = Math.clamp(found < 0 ? -found - 1 : found, 1, positions.size() - 1);
    double share =
        Math.clamp(
            (position - positions.get(above - 1))
                / (positions.get(above) - positions.get(above - 1)),
            0,
            1);
    return (1 - share) * values.get(above - 1) + share * values.get(above);
  }

  /** The last position at which the values cross a level. */
  double lastCrossing(double level) {
    int i = values.size() - 1;
    while ((values.get(i) > level) == (values.get(i - 1) > level)) {
      i--;
    }
    return positions.get(i - 1)
        + (positions.get(i) - positions.get(i - 1))
            * (level - values.get(i - 1))
            / (values.get(i) - values.get(i - 1));
  }

  double meanDistanceFrom(DoubleUnaryOperator reference) {
    return IntStream.range(0, values.size())
        .mapToDouble(i -> Math.abs(values.get(i) - reference.applyAsDouble(positions.get(i))))
        .average()
        .orElseThrow();
  }
}
