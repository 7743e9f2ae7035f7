package kinetic.engine.method.obstacle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Shells;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.Ray;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.Samples;
import kinetic.engine.mesh.obstacle.SharpEdges;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.obstacle.Walls;
import org.jspecify.annotations.Nullable;

/**
 * Some faces of the belt along one axis, with all that their fluxes read. Their states lie in one
 * packed row: the lower edges of the cells, their upper edges, and the states beyond their walls.
 */
final class Batch {
  static final int FACES = 96;

  /**
   * A wall of one of the cells.
   *
   * @param cell the position of that cell in the batch
   * @param lean as {@link SharpEdges} gives it
   */
  @SuppressWarnings("ArrayRecordComponent") // Vectors are arrays, and nobody compares sides.
  record Side(Wall wall, int cell, Ray ray, double[] lean) {}

  final int axis;

  /** The number in the belt of the first face. */
  final int first;

  /** The samples start with the cells beside the faces, which are this many. */
  final int cells;

  final Samples samples;
  final Side[] sides;

  /** By cell: the samples that its slope reads. Those from the samples' count on are the walls'. */
  final int[] below;

  final int[] above;

  /** By face: where its two states lie. */
  final int[] left;

  final int[] right;

  /** By cell, along a radius only: how much its outer face outweighs its inner one. */
  final double[] widening;

  /** Only where a step is split into passes. */
  @Nullable Drift drift;

  /** Takes the cells whose lower faces are wanted. */
  Batch(
      int axis,
      int first,
      List<Cell> faces,
      Layout layout,
      CellMask mask,
      Walls walls,
      RemoteCells remote) {
    this.axis = axis;
    this.first = first;
    Samples.Builder list = new Samples.Builder(remote);
    Map<Integer, Cell> fluid = new LinkedHashMap<>();
    for (Cell face : faces) {
      for (Cell cell : List.of(face.moved(axis, -1), face)) {
        if (!mask.isSolid(cell)) {
          fluid.putIfAbsent(list.add(cell), cell);
        }
      }
    }
    cells = fluid.size();
    int[][] beside = new int[2][cells];
    List<Side> found = new ArrayList<>();
    fluid.forEach(
        (n, cell) -> {
          for (int side = -1; side <= 1; side += 2) {
            Cell next = cell.moved(axis, side);
            if (mask.isSolid(next) && mask.isInGrid(cell)) {
              Wall wall = new Wall(cell, axis, side);
              double[] lean = SharpEdges.leanOf(wall, walls, mask, layout.grid());
              found.add(new Side(wall, n, Ray.forTransport(wall, walls, mask, list), lean));
              beside[(side + 1) / 2][n] = -found.size();
            } else {
              beside[(side + 1) / 2][n] = isLevel(cell, layout, mask) ? n : list.add(next);
            }
          }
        });
    left =
        faces.stream()
            .mapToInt(face -> stateOf(face.moved(axis, -1), 1, beside, mask, list))
            .toArray();
    right = faces.stream().mapToInt(face -> stateOf(face, 0, beside, mask, list)).toArray();
    Shells shells = new Shells(layout);
    widening =
        axis == shells.axis()
            ? fluid.values().stream()
                .mapToDouble(
                    cell -> widening(shells, cell.along(axis) - layout.block().start(axis)))
                .toArray()
            : new double[0];
    samples = list.build();
    sides = found.toArray(Side[]::new);
    below = resolved(beside[0]);
    above = resolved(beside[1]);
  }

  /**
   * Whether a cell goes without a slope. One between a wall and a side of the grid does, and so
   * does its ghost, since only then the two stay mirror images.
   */
  private boolean isLevel(Cell cell, Layout layout, CellMask mask) {
    Cell lower = cell.moved(axis, -1), upper = cell.moved(axis, 1);
    return layout.ghosts() < 2
        || ((mask.isSolid(lower) || mask.isSolid(upper))
            && !(mask.isInGrid(lower) && mask.isInGrid(upper)));
  }

  /** Where the lower (0) or upper edge of a cell lies, which may be solid. */
  private int stateOf(Cell cell, int edge, int[][] beside, CellMask mask, Samples.Builder list) {
    if (!mask.isSolid(cell)) {
      return edge * cells + list.add(cell);
    }
    int fluid = list.add(cell.moved(axis, 2 * edge - 1));
    return 2 * cells - 1 - beside[1 - edge][fluid];
  }

  /** A ghost cell has to move as the mirror image of its cell, or a wall would leak. */
  private static double widening(Shells shells, int cell) {
    int image = shells.image(cell);
    return (image == cell ? 1 : -1) * (shells.outerExcess(image) + shells.innerLack(image));
  }

  private int[] resolved(int[] neighbours) {
    return Arrays.stream(neighbours).map(n -> n < 0 ? samples.count() - 1 - n : n).toArray();
  }

  /** The wall that face n is, if any. */
  @Nullable Side sideAt(int n) {
    int outer = Math.max(left[n], right[n]) - 2 * cells;
    return outer < 0 ? null : sides[outer];
  }

  /** Where the edge lies that the fluid has at a wall. */
  int edgeAt(Side side) {
    return side.wall().side() < 0 ? side.cell() : cells + side.cell();
  }
}
