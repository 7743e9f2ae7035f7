package kinetic.engine.mesh.diffusion;

import java.util.List;
import kinetic.api.Points;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.Ray;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.Samples;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.obstacle.Walls;

/** Some of a rank's own walls on one body. As points, they are their feet on the true surface. */
final class WallBatch implements Points {
  static final int MOST = 128;

  final int body;

  /** The positions of the walls among the rank's own. */
  final int[] numbers;

  final int[] axes;
  final Ray[] rays;
  final Samples samples;

  /** By wall: the sample that is its fluid cell. */
  final int[] cells;

  double time;

  private final double[][] feet;

  WallBatch(int body, List<Integer> chosen, Walls walls, CellMask mask, RemoteCells remote) {
    this.body = body;
    numbers = chosen.stream().mapToInt(Integer::intValue).toArray();
    axes = new int[numbers.length];
    rays = new Ray[numbers.length];
    cells = new int[numbers.length];
    feet = new double[3][numbers.length];
    Samples.Builder list = new Samples.Builder(remote);
    for (int n = 0; n < numbers.length; n++) {
      Wall wall = walls.own().get(numbers[n]);
      axes[n] = wall.axis();
      rays[n] = Ray.throughCentre(wall, walls, mask, list);
      cells[n] = list.add(wall.cell());
      for (int axis = 0; axis < feet.length; axis++) {
        feet[axis][n] = rays[n].tangent().foot()[axis];
      }
    }
    samples = list.build();
  }

  @Override
  public double[] coordinate(int axis) {
    return feet[axis];
  }

  @Override
  public double time() {
    return time;
  }
}
