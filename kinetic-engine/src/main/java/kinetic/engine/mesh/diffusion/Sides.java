package kinetic.engine.mesh.diffusion;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Points;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;

/** Asks the block's own sides for their conditions, at ghost points of a row. */
final class Sides implements Points {
  private final Layout layout;
  private final Boundaries boundaries;
  private final boolean[] reflects = new boolean[6];
  private final boolean[] sticks = new boolean[6];
  private final SideConditions[] conditions = new SideConditions[2];
  private final double[][] coordinates;
  private double time;
  private int row;
  private int from;
  private int to;

  @Inject
  Sides(Layout layout, Boundaries boundaries) {
    this.layout = layout;
    this.boundaries = boundaries;
    for (int side = 0; side < boundaries.sides().size(); side++) {
      boolean isOwn = !layout.block().isShared(side / 2, side % 2 == 1);
      reflects[side] = isOwn && boundaries.sides().get(side) instanceof Reflecting;
      sticks[side] = isOwn && Reflecting.mayStick(boundaries.sides().get(side));
    }
    Arrays.setAll(conditions, _ -> new SideConditions(layout.rowLength()));
    coordinates = layout.newRows(layout.dimensions());
  }

  void setTime(double time) {
    this.time = time;
  }

  /** Whether a side may have other conditions than the states of its ghost points. */
  boolean reflects(int side) {
    return reflects[side];
  }

  boolean mayStick(int side) {
    return sticks[side];
  }

  /** The conditions at some ghost points, until the next call for a lower or for an upper side. */
  SideConditions at(int side, int row, int from, int to) {
    this.row = row;
    this.from = from;
    this.to = to;
    Reflecting.describe(boundaries.sides().get(side), this, side, conditions[side % 2], from, to);
    return conditions[side % 2];
  }

  @Override
  public double[] coordinate(int axis) {
    if (axis > 0) {
      Arrays.fill(coordinates[axis], from, to, centre(axis, layout.position(row, axis)));
    }
    for (int i = from; axis == 0 && i < to; i++) {
      coordinates[0][i] = centre(0, layout.cell(row, i));
    }
    return coordinates[axis];
  }

  /** Both ends of a periodic axis have to find the same flux through the face that they share. */
  private double centre(int axis, int cell) {
    int index = layout.block().start(axis) + cell, cells = layout.grid().cells(axis);
    return layout
        .grid()
        .centre(axis, boundaries.isPeriodic(axis) ? Math.floorMod(index, cells) : index);
  }

  @Override
  public double time() {
    return time;
  }
}
