package kinetic.engine.mesh.obstacle;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.shape.Foot;
import kinetic.engine.mesh.shape.Solid;

/** The walls of this rank's fluid cells, and where the true surface lies from any wall. */
@Singleton
public final class Walls {
  /** A surface this near to a face, in cells and in slope, lies on it. STL has only 7 digits. */
  static final double SNAP = 1e-4;

  /** The cosine of the angle beyond which two normals lie on either side of an edge. */
  private static final double SAME_SIDE = 0.5;

  private final Solid solid;
  private final CellMask mask;
  private final Grid grid;
  private final List<Wall> own = new ArrayList<>();
  private final Map<Wall, Integer> numbers = new HashMap<>();
  private final Map<Wall, Tangent> nearest = new HashMap<>();

  @Inject
  Walls(Solid solid, CellMask mask, SolidCells cells, Layout layout) {
    this.solid = solid;
    this.mask = mask;
    grid = layout.grid();
    for (int row : cells.isEmpty() ? new int[0] : layout.cellRows()) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        find(layout, cells, row, axis, -1);
        find(layout, cells, row, axis, 1);
      }
    }
  }

  private void find(Layout layout, SolidCells cells, int row, int axis, int side) {
    int beside = row + side * layout.rowStep(axis), shift = side * Layout.indexStep(axis);
    int end = layout.end(row) + shift;
    for (int i = cells.nextSolid(beside, layout.first() + shift, end);
        i < end;
        i = cells.nextSolid(beside, i + 1, end)) {
      if (!cells.isSolid(row, i - shift)) {
        Wall wall = new Wall(Cell.at(layout, row, i - shift), axis, side);
        numbers.put(wall, own.size());
        own.add(wall);
      }
    }
  }

  public List<Wall> own() {
    return own;
  }

  /** The position of a wall among the {@link #own}, or -1. */
  public int numberOf(Wall wall) {
    return numbers.getOrDefault(wall, -1);
  }

  /** The area of a wall, or of one like it through another point. */
  public double area(Wall wall, double[] through) {
    double area = grid.cellVolume() / grid.spacing(wall.axis());
    return grid.radialAxis() < 0 ? area : area * grid.circumference(through[grid.radialAxis()]);
  }

  /** The centre of a wall. */
  public double[] centre(Wall wall) {
    return centre(mask.wrapped(wall.cell()), wall);
  }

  private double[] centre(Cell cell, Wall wall) {
    double[] one = centre(cell), other = centre(cell.moved(wall.axis(), wall.side()));
    one[wall.axis()] = (one[wall.axis()] + other[wall.axis()]) / 2;
    return one;
  }

  private double[] centre(Cell cell) {
    return solid.centre(cell.i(), cell.j(), cell.k());
  }

  /** The surface as a wall's centre sees it, from the side of its fluid cell. */
  public Tangent nearest(Wall wall) {
    return nearest.computeIfAbsent(wall, this::findNearest);
  }

  private Tangent findNearest(Wall wall) {
    double[] centre = centre(wall), fluid = centre(mask.wrapped(wall.cell()));
    Foot crossing = crossing(wall);
    List<Foot> feet =
        solid.nearest(centre, grid.spacing(wall.axis())).stream()
            .filter(foot -> dot(foot.normal(), crossing.normal()) > SAME_SIDE)
            .filter(foot -> height(fluid, foot) >= -bulge(foot, crossing))
            .toList();
    return tangent(wall, feet.size() == 1 ? feet.getFirst() : crossing, centre);
  }

  /** How far the tangent at one point of a curved surface can pass above another. */
  private static double bulge(Foot one, Foot other) {
    return distance(one.point(), other.point()) * distance(one.normal(), other.normal());
  }

  private static double distance(double[] a, double[] b) {
    double[] way = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return Math.sqrt(dot(way, way));
  }

  /** The surface where the line through a wall's two cells meets it, or passes it by. */
  public Tangent onLine(Wall wall) {
    Foot crossing = crossing(wall);
    return tangent(wall, crossing, crossing.point());
  }

  /** The same plane, as the centre of a nearby wall sees it. */
  Tangent onLine(Wall wall, Wall seenFrom) {
    // The two may lie on either side of a periodic side.
    Cell cell = mask.wrapped(wall.cell());
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      cell = cell.moved(axis, seenFrom.cell().along(axis) - wall.cell().along(axis));
    }
    return tangent(seenFrom, crossing(wall), centre(cell, seenFrom));
  }

  private Foot crossing(Wall wall) {
    Cell cell = mask.wrapped(wall.cell());
    double[] fluid = centre(cell), next = centre(cell.moved(wall.axis(), wall.side()));
    if (solid.contains(next)) {
      return solid.crossing(fluid, next);
    }
    List<Foot> cuts =
        wall.side() > 0 ? solid.cuts(fluid, next) : solid.cuts(next, fluid).reversed();
    return cuts.isEmpty() ? besideSealed(wall) : cuts.getFirst();
  }

  /** A sealed cell may lie on the fluid cell's own side of the sheet. */
  private Foot besideSealed(Wall wall) {
    double[] centre = centre(wall), point = new double[3], normal = new double[3];
    double reach =
        2 * IntStream.range(0, grid.dimensions()).mapToDouble(grid::spacing).max().orElse(0);
    List<Foot> feet = solid.nearest(centre, reach);
    List<Foot> facing = feet.stream().filter(foot -> faces(foot, wall)).toList();
    for (int axis = 0; axis < 3; axis++) {
      int d = axis;
      point[d] = facing.stream().mapToDouble(foot -> foot.point()[d]).average().orElse(centre[d]);
      normal[d] = facing.stream().mapToDouble(foot -> foot.normal()[d]).average().orElse(0);
    }
    return new Foot(point, normal, 0, feet.isEmpty() ? 0 : feet.getFirst().body());
  }

  private boolean faces(Foot foot, Wall wall) {
    return height(centre(mask.wrapped(wall.cell())), foot) >= 0;
  }

  private Tangent tangent(Wall wall, Foot foot, double[] point) {
    double[] normal = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      // Nothing can flow round a body along an axis of one cell.
      boolean counts = grid.cells(axis) > 1 && Math.abs(foot.normal()[axis]) > SNAP;
      normal[axis] = counts ? foot.normal()[axis] : 0;
    }
    double length = Math.sqrt(dot(normal, normal));
    if (length == 0) {
      normal[wall.axis()] = -wall.side();
      return new Tangent(foot.point(), normal, 0, foot.body());
    }
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] /= length;
    }
    double height = height(point, foot) / length;
    boolean snaps = Math.abs(height) < SNAP * grid.spacing(wall.axis());
    return new Tangent(foot.point(), normal, snaps ? 0 : height, foot.body());
  }

  private static double height(double[] point, Foot foot) {
    double[] base = foot.point();
    return dot(
        new double[] {point[0] - base[0], point[1] - base[1], point[2] - base[2]}, foot.normal());
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
