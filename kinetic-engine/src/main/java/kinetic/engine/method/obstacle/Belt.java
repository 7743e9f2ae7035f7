package kinetic.engine.method.obstacle;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.mesh.obstacle.Wall;
import kinetic.engine.mesh.obstacle.Walls;
import org.jspecify.annotations.Nullable;

/**
 * The faces of fluid cells at which a method's own flux would read a solid cell, numbered through
 * all axes. Face i of a row is the lower face of its cell i.
 */
@Singleton
public final class Belt {
  /**
   * What a method does along an axis.
   *
   * @param reach how many cells on either side of a face its flux reads
   * @param margin how many faces beyond the ends of a block it computes
   * @param isSplit whether it takes the axes in turn
   */
  public record Width(int reach, int margin, boolean isSplit) {}

  /** The belt's faces in one row: their rising indices, and their numbers. */
  public static final class Row {
    private static final Row EMPTY = new Row(0);

    public final int[] indices;
    public final int[] numbers;

    private Row(int count) {
      indices = new int[count];
      numbers = new int[count];
    }

    /** The position of the first face from an index on. */
    public int from(int index) {
      int found = Arrays.binarySearch(indices, index);
      return found < 0 ? -found - 1 : found;
    }
  }

  private record Face(Cell above, Row row, int position) {}

  final List<List<Batch>> batches = new ArrayList<>();
  final RemoteCells remote;

  private final Layout layout;
  private final SolidCells solid;
  private final CellMask mask;
  private final Width width;
  private final Row[][] rows;

  /** By face: its wall, if it is one, and the position of that among the rank's own, or -1. */
  private final List<Batch.@Nullable Side> sides = new ArrayList<>();

  private final int[] ownWalls;

  @Inject
  Belt(
      Layout layout,
      SolidCells solid,
      CellMask mask,
      Walls walls,
      RemoteCells remote,
      Width width) {
    this.layout = layout;
    this.solid = solid;
    this.mask = mask;
    this.remote = remote;
    this.width = width;
    rows = new Row[layout.dimensions()][solid.isEmpty() ? 0 : layout.rowCount()];
    List<Integer> own = new ArrayList<>();
    for (int axis = 0; axis < rows.length; axis++) {
      List<Face> faces = find(axis);
      batches.add(new ArrayList<>());
      for (int first = 0; first < faces.size(); first += Batch.FACES) {
        List<Face> some = faces.subList(first, Math.min(first + Batch.FACES, faces.size()));
        List<Cell> cells = some.stream().map(Face::above).toList();
        Batch batch = new Batch(axis, sides.size(), cells, layout, mask, walls, remote);
        if (width.isSplit() && rows.length > 1) {
          batch.drift = new Drift(batch.sides, rows.length, mask, remote);
        }
        batches.get(axis).add(batch);
        for (int n = 0; n < some.size(); n++) {
          Face face = some.get(n);
          Batch.Side side = batch.sideAt(n);
          face.row().numbers[face.position()] = sides.size();
          sides.add(side);
          own.add(side == null ? -1 : ownNumber(walls, axis, side.wall().side(), face));
        }
      }
    }
    ownWalls = own.stream().mapToInt(Integer::intValue).toArray();
  }

  /** A wall that two pieces of a long row see belongs to the one that has its fluid cell. */
  private int ownNumber(Walls walls, int axis, int side, Face face) {
    Wall wall = Wall.below(face.above(), axis, side);
    int cell = wall.cell().i() - layout.block().start(0);
    int index = face.row().indices[face.position()] - (wall.above().i() - wall.cell().i());
    return layout.index(cell) == index ? walls.numberOf(wall) : -1;
  }

  /** The faces along an axis, line by line, so that those of a batch share their cells. */
  private List<Face> find(int axis) {
    List<Face> faces = new ArrayList<>();
    for (int row = 0; row < rows[axis].length; row++) {
      int[] indices = isComputed(axis, row) ? indicesOf(axis, row) : new int[0];
      Row found = indices.length == 0 ? Row.EMPTY : new Row(indices.length);
      for (int n = 0; n < indices.length; n++) {
        found.indices[n] = indices[n];
        faces.add(new Face(Cell.at(layout, row, indices[n]), found, n));
      }
      rows[axis][row] = found;
    }
    faces.sort(
        Comparator.comparingInt((Face face) -> face.above().along(Layout.beyond(axis)))
            .thenComparingInt(face -> face.above().along(Layout.across(axis))));
    return faces;
  }

  private boolean isComputed(int axis, int row) {
    for (int other = 1; other < 3; other++) {
      int margin = other == axis ? width.margin() : 0, position = layout.position(row, other);
      if (position < -margin
          || position >= layout.cells(other) + (other == axis ? margin + 1 : 0)) {
        return false;
      }
    }
    return true;
  }

  private int[] indicesOf(int axis, int row) {
    int step = Layout.indexStep(axis);
    int from = layout.first() - step * width.margin();
    int to = layout.end(row) + step * (width.margin() + 1);
    BitSet near = new BitSet(0);
    for (int point = -width.reach(); point < width.reach(); point++) {
      int[] runs = solid.solidRuns(row + point * layout.rowStep(axis));
      for (int n = 0; n < runs.length; n += 2) {
        near.set(
            Math.clamp(runs[n] - point * step, from, to),
            Math.clamp(runs[n + 1] - point * step, from, to));
      }
    }
    return near.stream()
        .filter(i -> !solid.isSolid(row, i) || !solid.isSolid(row - layout.rowStep(axis), i - step))
        .filter(i -> isInGrid(axis, Cell.at(layout, row, i)))
        .toArray();
  }

  private boolean isInGrid(int axis, Cell above) {
    return mask.isInGrid(above) || mask.isInGrid(above.moved(axis, -1));
  }

  /** Whether the case has no obstacle, on any rank. */
  public boolean isEmpty() {
    return solid.isEmpty();
  }

  public int count() {
    return ownWalls.length;
  }

  public Row row(int axis, int row) {
    return rows[axis][row];
  }

  /** The position of a face among the rank's own walls, or -1. */
  public int ownWall(int face) {
    return ownWalls[face];
  }

  /** At a wall, -1 if the solid lies below it, and else 1. At other faces 0. */
  public int solidSide(int face) {
    Batch.Side side = sides.get(face);
    return side == null ? 0 : side.wall().side();
  }

  /** The normal of the surface at a face that is a wall. */
  public double[] normal(int face) {
    return Objects.requireNonNull(sides.get(face)).ray().tangent().normal();
  }
}
