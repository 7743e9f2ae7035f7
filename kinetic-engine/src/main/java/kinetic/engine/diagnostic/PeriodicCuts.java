package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.shape.Solid;

/** The bodies that a periodic side cuts off, with nothing at the opposite side to continue them. */
public final class PeriodicCuts implements Measurement<List<Integer>> {
  private final Block block;
  private final Solid solid;
  private final Grid grid;

  @Inject
  PeriodicCuts(Layout layout, Solid solid) {
    this.solid = solid;
    block = layout.block();
    grid = layout.grid();
  }

  @Override
  public Readings read() {
    Readings readings = new Readings(0, solid.bodies().size(), 0);
    int[] cell = new int[3];
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (solid.isPeriodic(axis) && block.start(axis) == 0) {
        int across = Layout.across(axis), beyond = Layout.beyond(axis);
        for (cell[beyond] = block.start(beyond); cell[beyond] < block.end(beyond); cell[beyond]++) {
          for (cell[across] = block.start(across);
              cell[across] < block.end(across);
              cell[across]++) {
            look(axis, cell, -1, 0, readings);
            look(axis, cell, grid.cells(axis), grid.cells(axis) - 1, readings);
          }
        }
      }
    }
    return readings;
  }

  /** Counts a body that goes on from an edge cell to one beyond it, where the flow has fluid. */
  private void look(int axis, int[] line, int outer, int edge, Readings readings) {
    double[] point = solid.centre(line[0], line[1], line[2]);
    point[axis] = grid.centre(axis, edge);
    int body = solid.bodyAt(point);
    point[axis] = grid.centre(axis, outer);
    if (body >= 0 && !solid.contains(point) && solid.bodies().get(body).shape().contains(point)) {
      readings.increase(body, 1);
    }
  }

  @Override
  public List<Integer> conclude(Readings all) {
    return IntStream.range(0, solid.bodies().size()).filter(n -> all.count(n) > 0).boxed().toList();
  }
}
