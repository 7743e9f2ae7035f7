package kinetic.engine.mesh.medium;

import java.util.List;
import kinetic.api.Formula;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.ScratchRows;

/**
 * The derivative of a field at the cell centres, as the difference of its values at two faces. So
 * the derivatives of the cells add up to the height of a jump. A face's value is of eighth order
 * where the field is resolved, and else the mean of the two cells, which does not ring.
 */
final class Derivative implements Formula {
  private static final int REACH = 4;

  /** Sixth differences are this share of the second ones in a wave of seven cells. */
  private static final double RESOLVED = 0.5;

  private final Formula field;
  private final Grid grid;
  private final int axis;
  private final Beyond lower;
  private final Beyond upper;
  private final boolean goesOn;
  private final ScratchRows sampleRows = new ScratchRows(2 * REACH + 1);
  private final ScratchRows movedRow = new ScratchRows(1);
  private final Still moved = new Still();
  private final double[] line = new double[2 * REACH + 1];
  private final double[] second = new double[line.length];
  private final double[] fourth = new double[line.length];
  private final double[] sixth = new double[line.length];

  Derivative(Formula field, Grid grid, int axis, List<Beyond> sides, boolean goesOn) {
    this.field = field;
    this.grid = grid;
    this.axis = axis;
    this.goesOn = goesOn;
    lower = sides.get(2 * axis);
    upper = sides.get(2 * axis + 1);
  }

  @Override
  public void evaluate(Points points, double[] values, int from, int to) {
    double[][] samples = sampleRows.get(to);
    double[] own = points.coordinate(axis), other = movedRow.get(to)[0];
    for (int n = 0; n < line.length; n++) {
      for (int i = from; i < to; i++) {
        other[i] = grid.centre(axis, standIn(cellAt(own[i]) + n - REACH));
      }
      field.evaluate(moved.at(points, axis, other), samples[n], from, to);
    }
    for (int i = from; i < to; i++) {
      for (int n = 0; n < line.length; n++) {
        line[n] = samples[n][i];
      }
      extrapolate(cellAt(own[i]), -1);
      extrapolate(cellAt(own[i]), 1);
      difference(line, second, 1);
      difference(second, fourth, 2);
      difference(fourth, sixth, 3);
      values[i] = (faceAfter(REACH) - faceAfter(REACH - 1)) / grid.spacing(axis);
    }
  }

  private int cellAt(double coordinate) {
    return (int) Math.floor((coordinate - grid.lower(axis)) / grid.spacing(axis));
  }

  /** The cell whose value a ghost point has. */
  private int standIn(int cell) {
    int cells = grid.cells(axis);
    if (cell >= 0 && cell < cells) {
      return cell;
    }
    return switch (cell < 0 ? lower : upper) {
      case OPPOSITE_SIDE -> Math.floorMod(cell, cells);
      case MIRROR_IMAGE -> standIn(cell < 0 ? -1 - cell : 2 * cells - 1 - cell);
      case EDGE_CELL -> Math.clamp(cell, 0, cells - 1);
      case OWN_PLACE -> cell;
    };
  }

  /** Goes on in a straight line where the field has no value of its own beyond a side. */
  private void extrapolate(int middle, int direction) {
    for (int distance = 1; distance <= REACH; distance++) {
      int n = REACH + direction * distance, cell = standIn(middle + direction * distance);
      if ((cell < 0 || cell >= grid.cells(axis)) && !(goesOn && Double.isFinite(line[n]))) {
        line[n] = 2 * line[n - direction] - line[n - 2 * direction];
      }
    }
  }

  private static void difference(double[] values, double[] differences, int margin) {
    for (int n = margin; n < values.length - margin; n++) {
      differences[n] = (values[n - 1] + values[n + 1]) - 2 * values[n];
    }
  }

  private double faceAfter(int n) {
    double bend = 0;
    for (int near = n - 2; near <= n + 3; near++) {
      bend = Math.max(bend, Math.abs(second[near]));
    }
    boolean resolved = Math.max(Math.abs(sixth[n]), Math.abs(sixth[n + 1])) <= RESOLVED * bend;
    double correction = mean(fourth, n) / 30 - mean(second, n) / 6 - mean(sixth, n) / 140;
    return mean(line, n) + (resolved ? correction : 0);
  }

  private static double mean(double[] values, int n) {
    return (values[n] + values[n + 1]) / 2;
  }
}
