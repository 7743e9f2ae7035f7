package kinetic.engine.mesh.boundary;

import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import org.jspecify.annotations.Nullable;

/** The points on a side of the grid that are nearest to some ghost points. */
final class Feet implements Points {
  private final Grid grid;
  private final ScratchRows scratch = new ScratchRows(1);
  private @Nullable Points ghosts;
  private int side;
  private int from;
  private int to;

  Feet(Grid grid) {
    this.grid = grid;
  }

  /** Sides are numbered by axis, the lower one first. */
  Feet of(Points ghosts, int side, int from, int to) {
    this.ghosts = ghosts;
    this.side = side;
    this.from = from;
    this.to = to;
    return this;
  }

  @Override
  public double[] coordinate(int axis) {
    if (axis != side / 2) {
      return Objects.requireNonNull(ghosts).coordinate(axis);
    }
    double[] onSide = scratch.get(to)[0];
    Arrays.fill(onSide, from, to, side % 2 == 0 ? grid.lower(axis) : grid.upper(axis));
    return onSide;
  }

  @Override
  public double time() {
    return Objects.requireNonNull(ghosts).time();
  }
}
