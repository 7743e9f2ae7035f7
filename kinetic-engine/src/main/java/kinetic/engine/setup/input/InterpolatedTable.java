package kinetic.engine.setup.input;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.StateFunction;
import kinetic.engine.mesh.Block;
import kinetic.engine.text.Words;

/**
 * Interpolates linearly along each axis of a {@link Lattice}, so that every value lies between
 * those of the points around it. It keeps only the points that a block needs.
 */
final class InterpolatedTable implements StateFunction {
  private final List<Stations> axes;
  private final int[] first;
  private final int[] counts;
  private final int[] strides;
  private final double[][] values;

  InterpolatedTable(TableFile file, Lattice lattice, Grid grid, Block block, int variables) {
    axes = lattice.axes();
    first = new int[axes.size()];
    counts = new int[axes.size()];
    strides = new int[axes.size()];
    int points = 1;
    for (int axis = 0; axis < axes.size(); axis++) {
      Stations stations = axes.get(axis);
      first[axis] = stations.below(grid.centre(axis, block.start(axis)));
      int last = stations.below(grid.centre(axis, block.end(axis) - 1)) + 1;
      counts[axis] = Math.min(last + 1, stations.size()) - first[axis];
      strides[axis] = points;
      points *= counts[axis];
    }
    values = new double[variables][points];
    BitSet filled = new BitSet();
    file.read(false, row -> add(row, filled));
  }

  private void add(double[] row, BitSet filled) {
    int point = 0;
    int own = 0;
    boolean kept = true;
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      int station = axes.get(axis).below(row[axis]);
      point = point * axes.get(axis).size() + station;
      own += (station - first[axis]) * strides[axis];
      kept &= station >= first[axis] && station < first[axis] + counts[axis];
    }
    if (filled.get(point)) {
      throw new IllegalArgumentException(
          "this is the second row for %s. Remove one, or check that the file has no more dimensions than the grid"
              .formatted(
                  IntStream.range(0, axes.size())
                      .mapToObj(axis -> Grid.axisName(axis) + " = " + Words.number(row[axis]))
                      .collect(Collectors.joining(", "))));
    }
    filled.set(point);
    for (int variable = 0; kept && variable < values.length; variable++) {
      values[variable][own] = row[axes.size() + variable];
    }
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    double[] shares = new double[axes.size()];
    for (int i = from; i < to; i++) {
      int corner = 0;
      for (int axis = 0; axis < axes.size(); axis++) {
        double coordinate = points.coordinate(axis)[i];
        int station = axes.get(axis).below(coordinate);
        shares[axis] = axes.get(axis).shareAfter(station, coordinate);
        corner += (station - first[axis]) * strides[axis];
      }
      for (int variable = 0; variable < values.length; variable++) {
        variables[variable][i] = blend(values[variable], corner, shares, axes.size() - 1);
      }
    }
  }

  private double blend(double[] field, int corner, double[] shares, int axis) {
    if (axis < 0) {
      return field[corner];
    }
    double near = blend(field, corner, shares, axis - 1);
    if (shares[axis] == 0) {
      return near;
    }
    double far = blend(field, corner + strides[axis], shares, axis - 1);
    // A point in the solid of a frame has no value, and the others stand in for it.
    if (Double.isNaN(near) || Double.isNaN(far)) {
      return Double.isNaN(near) ? far : near;
    }
    // Rounding alone could pass the larger value, or reach zero beside a tiny one.
    return Math.clamp(
        (1 - shares[axis]) * near + shares[axis] * far, Math.min(near, far), Math.max(near, far));
  }
}
