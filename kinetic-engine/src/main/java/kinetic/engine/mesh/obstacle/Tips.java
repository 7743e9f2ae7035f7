package kinetic.engine.mesh.obstacle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import kinetic.api.Grid;

/**
 * Finds the plane that the flow follows at a wall. The wall at the end of a thin edge is nearest to
 * the edge itself, whose normal may point anywhere. It would act as a flap, and set an airfoil's
 * lift by the place of its trailing edge within a cell. So it continues a face of the edge.
 */
final class Tips {
  /** The cosine of the angle between the normals of two faces that form a thin edge. */
  static final double OPPOSED = -0.5;

  /** An end that is thicker than this share of a cell is nearer to a whole cell than to none. */
  private static final double THIN = 0.5;

  /** An edge that runs between two rows of cells seals both. */
  private static final int MOST_CELLS = 2;

  /** A wall whose normal is within this cosine of a face's lies on that face. */
  private static final double ON_FACE = 0.999;

  /**
   * @param isBetween whether it halves an edge, on neither side of which the wall's cell lies
   */
  record Plane(Tangent tangent, boolean isBetween) {}

  private Tips() {}

  static Plane planeOf(Wall wall, Walls walls, CellMask mask, Grid grid) {
    Plane own = new Plane(walls.nearest(wall), false);
    List<Tangent> faces = facesOf(wall, walls, mask, grid);
    if (faces.isEmpty()
        || faces.stream()
            .anyMatch(face -> Walls.dot(face.normal(), own.tangent.normal()) > ON_FACE)) {
      return own;
    }
    double back = -wall.side() * grid.spacing(wall.axis()) / 2;
    ToDoubleFunction<Tangent> ofCell = face -> face.height() + back * face.normal()[wall.axis()];
    faces.sort(Comparator.comparingDouble(ofCell).reversed());
    Tangent first = faces.get(0), second = faces.get(1);
    if (ofCell.applyAsDouble(first) - ofCell.applyAsDouble(second)
        > Walls.SNAP * grid.spacing(wall.axis())) {
      return new Plane(first, false);
    }
    // A choice between the faces would break the flow's symmetry.
    return faces.size() == 2 ? new Plane(between(first, second, own.tangent), true) : own;
  }

  /** The pairs of faces that close in on the solid cell of a wall, and almost meet there. */
  private static List<Tangent> facesOf(Wall wall, Walls walls, CellMask mask, Grid grid) {
    List<Tangent> faces = new ArrayList<>();
    Cell tip = wall.cell().moved(wall.axis(), wall.side());
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Optional<Wall> below = flank(tip, axis, -1, mask), above = flank(tip, axis, 1, mask);
      if (axis != wall.axis() && below.isPresent() && above.isPresent()) {
        Tangent lower = walls.onLine(below.get(), wall);
        Tangent upper = walls.onLine(above.get(), wall);
        double thickness = -(lower.height() + upper.height());
        if (Walls.dot(lower.normal(), upper.normal()) < OPPOSED
            && thickness < THIN * grid.spacing(axis)) {
          faces.addAll(List.of(lower, upper));
        }
      }
    }
    return faces;
  }

  /** The wall at which the solid ends in a direction, if that is near. */
  private static Optional<Wall> flank(Cell tip, int axis, int way, CellMask mask) {
    for (int cells = 1; cells <= MOST_CELLS; cells++) {
      Cell cell = tip.moved(axis, way * cells);
      if (!mask.isSolid(cell)) {
        return Optional.of(new Wall(cell, axis, -way)).filter(_ -> mask.isInGrid(cell));
      }
    }
    return Optional.empty();
  }

  private static Tangent between(Tangent one, Tangent other, Tangent edge) {
    double[] normal = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = one.normal()[axis] - other.normal()[axis];
    }
    double length = Math.sqrt(Walls.dot(normal, normal));
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] /= length;
    }
    return new Tangent(edge.foot(), normal, 0, edge.body());
  }
}
