package kinetic.engine.mesh;

import java.util.Arrays;
import kinetic.api.Points;

/** The positions of the cells in one row of a layout. */
public final class RowPoints implements Points {
  private final Layout layout;
  private final double[][] coordinates;
  private double time;
  private int row;
  private int locatedPiece = -1;

  public RowPoints(Layout layout) {
    this.layout = layout;
    coordinates = layout.newRows(layout.dimensions());
  }

  /** Moves to a range of a row, at a time. */
  public RowPoints at(int row, double time, int from, int to) {
    this.row = row;
    this.time = time;
    for (int axis = 1; axis < coordinates.length; axis++) {
      double centre = layout.centre(axis, layout.position(row, axis));
      Arrays.fill(coordinates[axis], from, to, centre);
    }
    return this;
  }

  @Override
  public double[] coordinate(int axis) {
    if (axis == 0 && layout.piece(row) != locatedPiece) {
      locatedPiece = layout.piece(row);
      int first = layout.cell(row, 0);
      for (int i = 0; i < coordinates[0].length; i++) {
        coordinates[0][i] = layout.centre(0, first + i);
      }
    }
    return coordinates[axis];
  }

  @Override
  public double time() {
    return time;
  }
}
