package kinetic.engine.mesh.obstacle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kinetic.api.Grid;

/**
 * Reads the fluid along a normal of the surface, at three points at which it passes through planes
 * of cell centres. Each point is interpolated within its plane, from fluid cells that lie on the
 * ray's own side of any thin body. A gap that has no room for three points repeats the last.
 */
public final class Ray {
  private static final int POINTS = 3;

  /** The first point is sought in the planes up to this far from the fluid cell. */
  private static final int LAST_START = 2;

  /** How many cells from the fluid cell a ray can read. */
  static final int REACH = LAST_START + POINTS + 2;

  private static final double ROUNDING = 1e-9;

  private final Tangent tangent;

  /** The cells around a point: 1, 2 or 4. */
  private final int corners;

  private final int[] samples;
  private final double[] fractions = new double[2 * POINTS];

  /** How far the first point lies beyond the origin, in steps from one point to the next. */
  private final double lead;

  /** How far the clear point lies beyond the first, in those steps. */
  private final double delay;

  private final double clearance;
  private final Cell offshore;

  /** A point of the ray, with the cells around it from the one nearest to the fluid cell. */
  private record Point(double distance, List<Cell> cells, double across, double beyond) {}

  /**
   * Lays a ray through an origin that the tangent belongs to, and adds its cells to the samples.
   *
   * @param offset how far the origin lies from the centre of the wall's cell
   */
  public Ray(Wall wall, double[] offset, Tangent tangent, CellMask mask, Samples.Builder list) {
    this(wall, offset, new Tips.Plane(tangent, false), mask, list);
  }

  private Ray(Wall wall, double[] offset, Tips.Plane plane, CellMask mask, Samples.Builder list) {
    tangent = plane.tangent();
    Grid grid = list.grid();
    corners = 1 << (grid.dimensions() - 1);
    Path path = new Path(wall, offset, tangent, mask, grid);
    List<Point> points = plane.isBetween() ? List.of(path.atHome()) : path.points();
    samples = new int[POINTS * corners];
    for (int n = 0; n < POINTS; n++) {
      Point point = points.get(Math.min(n, points.size() - 1));
      for (int corner = 0; corner < corners; corner++) {
        samples[n * corners + corner] = list.add(point.cells().get(corner));
      }
      fractions[2 * n] = point.across();
      fractions[2 * n + 1] = point.beyond();
    }
    offshore = points.get(Math.min(1, points.size() - 1)).cells().getFirst();
    double first = points.getFirst().distance();
    // A point that is nearer than this would weigh the wall too much for the time step.
    clearance = Math.max(first, Math.max(2 * Math.abs(tangent.height()), path.cellWidth() / 2));
    lead = (first - tangent.height()) / path.step;
    delay = Math.min((clearance - first) / path.step, 1);
  }

  /** The ray through the centre of a wall. */
  public static Ray throughCentre(Wall wall, Walls walls, CellMask mask, Samples.Builder list) {
    return new Ray(wall, toCentre(wall, list.grid()), walls.nearest(wall), mask, list);
  }

  /** The same, from the plane that the flow follows there. */
  public static Ray forTransport(Wall wall, Walls walls, CellMask mask, Samples.Builder list) {
    Grid grid = list.grid();
    return new Ray(wall, toCentre(wall, grid), Tips.planeOf(wall, walls, mask, grid), mask, list);
  }

  private static double[] toCentre(Wall wall, Grid grid) {
    double[] offset = new double[3];
    offset[wall.axis()] = wall.side() * grid.spacing(wall.axis()) / 2;
    return offset;
  }

  public Tangent tangent() {
    return tangent;
  }

  /** A cell on the ray that the wall does not touch, if there is room. */
  public Cell offshore() {
    return offshore;
  }

  /** The distance of the {@link #clear} point from the surface. */
  public double clearance() {
    return clearance;
  }

  /** A variable at the origin, by the smaller of the two slopes, or none if they disagree. */
  public double extrapolated(double[] values) {
    double first = at(0, values), second = at(1, values);
    double near = second - first, far = at(2, values) - second;
    return first - lead * (near * far > 0 ? Math.abs(near) < Math.abs(far) ? near : far : 0);
  }

  /** A variable at the first point. */
  public double first(double[] values) {
    return at(0, values);
  }

  /** A variable at a point that is well clear of the surface. */
  public double clear(double[] values) {
    double first = at(0, values);
    return delay == 0 ? first : between(first, at(1, values), delay);
  }

  private double at(int point, double[] values) {
    int n = point * corners;
    if (corners == 1) {
      return values[samples[n]];
    }
    double across = fractions[2 * point];
    double near = between(values[samples[n]], values[samples[n + 1]], across);
    if (corners == 2) {
      return near;
    }
    double far = between(values[samples[n + 2]], values[samples[n + 3]], across);
    return between(near, far, fractions[2 * point + 1]);
  }

  /** This form keeps a uniform state to the last bit. */
  private static double between(double a, double b, double fraction) {
    return a + fraction * (b - a);
  }

  /** Finds the points. It counts from the fluid cell, so that mirror images get the same bits. */
  private static final class Path {
    private final Cell home;
    private final double[] offset;
    private final double[] normal;
    private final double height;
    private final CellMask mask;
    private final Grid grid;

    /** The axis along which the ray passes most cells. */
    private final int steepest;

    private final double step;

    Path(Wall wall, double[] offset, Tangent tangent, CellMask mask, Grid grid) {
      this.offset = offset;
      this.mask = mask;
      this.grid = grid;
      home = wall.cell();
      normal = tangent.normal();
      height = tangent.height();
      int best = wall.axis();
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        best = rate(axis) > rate(best) * (1 + ROUNDING) ? axis : best;
      }
      steepest = best;
      step = 1 / rate(best);
    }

    private double rate(int axis) {
      return Math.abs(normal[axis]) / grid.spacing(axis);
    }

    /** The width of a cell along the ray. */
    double cellWidth() {
      double sum = 0;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        sum += rate(axis) * rate(axis);
      }
      return 1 / Math.sqrt(sum);
    }

    List<Point> points() {
      List<Point> points = new ArrayList<>();
      for (int plane = 0; points.size() < POINTS; plane++) {
        Point point = on(plane);
        if (isUsable(point, plane)) {
          points.add(point);
        } else if (!points.isEmpty() || plane == LAST_START) {
          break;
        }
      }
      return points.isEmpty() ? List.of(atHome()) : points;
    }

    Point atHome() {
      double above = height - Walls.dot(offset, normal);
      return new Point(Math.max(above, 0), List.of(home, home, home, home), 0, 0);
    }

    private Point on(int plane) {
      double way = Math.signum(normal[steepest]);
      double travelled = (plane - way * offset[steepest] / grid.spacing(steepest)) * step;
      Cell[] cells = new Cell[4];
      Arrays.fill(cells, home.moved(steepest, (int) (way * plane)));
      double[] fractions = new double[2];
      for (int axis = 0, n = 0; axis < grid.dimensions(); axis++) {
        if (axis != steepest) {
          double place = (offset[axis] + travelled * normal[axis]) / grid.spacing(axis);
          double size = Math.min(Math.abs(place), REACH - 1);
          int whole = (int) (size + ROUNDING);
          fractions[n] = size - whole > ROUNDING ? size - whole : 0;
          for (int corner = 0; corner < cells.length; corner++) {
            int further = fractions[n] > 0 ? corner >> n & 1 : 0;
            cells[corner] = cells[corner].moved(axis, (int) Math.signum(place) * (whole + further));
          }
          n++;
        }
      }
      return new Point(
          height + travelled,
          Arrays.stream(cells).map(mask::within).toList(),
          fractions[0],
          fractions[1]);
    }

    private boolean isUsable(Point point, int plane) {
      Cell first = point.cells().getFirst();
      return point.distance() >= 0
          && Math.abs(first.along(steepest) - home.along(steepest)) == plane
          && point.cells().stream().allMatch(this::isReached);
    }

    /** Whether a way without detours leads through the fluid from a cell to the home. */
    private boolean isReached(Cell cell) {
      if (mask.isSolid(cell)) {
        return false;
      }
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        int toward = Integer.signum(home.along(axis) - cell.along(axis));
        if (toward != 0 && isReached(cell.moved(axis, toward))) {
          return true;
        }
      }
      return cell.equals(home);
    }
  }
}
