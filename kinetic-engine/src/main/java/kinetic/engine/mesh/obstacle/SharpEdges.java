package kinetic.engine.mesh.obstacle;

import kinetic.api.Grid;

/**
 * Between the walls and the true surface lies a strip, whose flow the walls take from their cells
 * and give back as it thickens and thins. At a sharp edge the strip ends, and its flow would be
 * lost. So the last wall leans, as if the surface bent toward the corner of the cell.
 */
public final class SharpEdges {
  /** The cosine of the angle between the normals of two neighbours that makes an edge. */
  private static final double SHARP = 0.8;

  /** A wall that faces the surface by less than this cosine would have to lean too far. */
  private static final double FACING = 0.7;

  private static final double STEEPEST = 0.6;

  /**
   * The whole lean would also turn the flow as a lip does, which is as large an error as the loss.
   */
  private static final double SHARE = 0.5;

  private SharpEdges() {}

  /** The velocity out of a wall is the product of this vector and the velocity along it. */
  public static double[] leanOf(Wall wall, Walls walls, CellMask mask, Grid grid) {
    Tangent own = Tips.planeOf(wall, walls, mask, grid).tangent();
    double[] normal = own.normal(), lean = new double[3];
    double facing = -wall.side() * normal[wall.axis()];
    for (int axis = 0; facing > FACING && axis < grid.dimensions(); axis++) {
      double slope = 0, across = normal[axis];
      for (int way = -1; axis != wall.axis() && way <= 1; way += 2) {
        if (mask.isInGrid(wall.cell().moved(axis, way))
            && isCorner(
                own, Tips.planeOf(next(wall, axis, way, mask), walls, mask, grid).tangent())) {
          double thickness = own.height() / grid.spacing(axis) + way * across / 2;
          slope += way * thickness / (facing * (facing * facing + across * across));
        }
      }
      slope = SHARE * Math.clamp(slope, -STEEPEST, STEEPEST);
      lean[axis] += slope * facing;
      lean[wall.axis()] += slope * across * wall.side();
    }
    return lean;
  }

  /** At a thin edge both faces would lean the same way, as a flap does. */
  private static boolean isCorner(Tangent one, Tangent other) {
    double cosine = Walls.dot(one.normal(), other.normal());
    return Tips.OPPOSED <= cosine && cosine < SHARP;
  }

  /** The wall that meets this one at its edge in a direction: inward, straight on, or outward. */
  private static Wall next(Wall wall, int axis, int way, CellMask mask) {
    Cell beside = wall.cell().moved(axis, way), diagonal = beside.moved(wall.axis(), wall.side());
    if (mask.isSolid(beside)) {
      return new Wall(wall.cell(), axis, way);
    }
    return mask.isSolid(diagonal)
        ? new Wall(beside, wall.axis(), wall.side())
        : new Wall(diagonal, axis, -way);
  }
}
