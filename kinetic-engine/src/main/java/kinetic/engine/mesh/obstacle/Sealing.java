package kinetic.engine.mesh.obstacle;

import java.util.function.Consumer;
import kinetic.api.Grid;
import kinetic.engine.mesh.shape.Solid;

/**
 * Closes the bodies that are thinner than a cell. Where one passes between the centres of two fluid
 * cells, the nearer of them becomes solid too. Its walls still refer to the true surface.
 */
final class Sealing {
  /** The normals of a sheet or a sharp edge oppose each other. A line may clip a blunt corner. */
  private static final double OPPOSED = -0.25;

  /** Within this share of a cell from the face between them, a sheet seals both cells. */
  private static final double TIE = 1e-6;

  private Sealing() {}

  /** Names the sealed cells on the line along an axis from a cell, up to before an index. */
  static void along(Solid solid, int axis, Cell start, int end, Consumer<Cell> sealed) {
    Grid grid = solid.grid();
    double[] through = solid.centre(start.i(), start.j(), start.k());
    double[] stretches = solid.stretches(axis, through, through[axis], grid.centre(axis, end - 1));
    for (int n = 0; n < stretches.length; n += 2) {
      double entry = stretches[n], exit = stretches[n + 1], middle = (entry + exit) / 2;
      int below = (int) Math.floor((middle - grid.lower(axis)) / grid.spacing(axis) - 0.5);
      double lower = grid.centre(axis, below), upper = grid.centre(axis, below + 1);
      double tie = TIE * grid.spacing(axis);
      if (entry > lower - tie
          && exit < upper + tie
          && !solid.contains(with(through, axis, lower))
          && !solid.contains(with(through, axis, upper))
          && isSheet(solid, axis, with(through, axis, entry), with(through, axis, exit))) {
        double beyondFace = middle - (lower + upper) / 2;
        if (beyondFace < tie) {
          sealed.accept(start.moved(axis, below - start.along(axis)));
        }
        if (beyondFace > -tie) {
          sealed.accept(start.moved(axis, below + 1 - start.along(axis)));
        }
      }
    }
  }

  private static boolean isSheet(Solid solid, int axis, double[] entry, double[] exit) {
    double[] in = solid.footAt(entry, with(new double[3], axis, -1), 0).normal();
    double[] out = solid.footAt(exit, with(new double[3], axis, 1), 0).normal();
    // A sheet so thin that both points find the same side is one too.
    return Walls.dot(in, out) < OPPOSED || in[axis] * out[axis] > 0;
  }

  private static double[] with(double[] point, int axis, double coordinate) {
    double[] moved = point.clone();
    moved[axis] = coordinate;
    return moved;
  }
}
