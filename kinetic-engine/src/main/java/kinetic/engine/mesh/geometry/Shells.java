package kinetic.engine.mesh.geometry;

import jakarta.inject.Inject;
import kinetic.api.Geometry;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;

/** The sizes of the cells along the radius, by their index in the block. */
public final class Shells {
  private final Layout layout;
  private final Grid grid;
  private final int axis;

  /** The radius of the block's first cell, in cells, is the sum of these. */
  private final double offset;

  private final int start;

  @Inject
  public Shells(Layout layout) {
    this.layout = layout;
    grid = layout.grid();
    axis = grid.radialAxis();
    offset = axis < 0 ? 0 : grid.lower(axis) / grid.spacing(axis) + 0.5;
    start = axis < 0 ? 0 : layout.block().start(axis);
  }

  /** The radial axis, or -1. */
  public int axis() {
    return axis;
  }

  /** The position along the radius of a point of a row. */
  public int cell(int row, int i) {
    return axis <= 0 ? layout.cell(row, i) : layout.position(row, axis);
  }

  /** A cell's true volume over {@link Grid#cellVolume()}, which is 1 on a Cartesian grid. */
  public static double weight(Grid grid, int radialIndex) {
    return grid.radialAxis() < 0 ? 1 : grid.cellVolume(radialIndex) / grid.cellVolume();
  }

  /** That of a point of a row. */
  public double weight(int row, int i) {
    return axis < 0 ? 1 : weight(grid, start + cell(row, i));
  }

  /** The mean of the weights over the whole grid. */
  public double meanWeight() {
    if (axis < 0) {
      return 1;
    }
    // Simpson's rule is exact for the area of a sphere.
    double lower = grid.lower(axis), upper = grid.upper(axis);
    return (grid.circumference(lower)
            + 4 * grid.circumference((lower + upper) / 2)
            + grid.circumference(upper))
        / 6;
  }

  /** The largest {@code (a+ + a-) h / 2V} of a radial grid, which is that of its first cell. */
  public static double meanFaceWeight(Grid grid) {
    double inner = grid.lower(grid.radialAxis()), width = grid.spacing(grid.radialAxis());
    return (grid.circumference(inner) + grid.circumference(inner + width)) / 2 / weight(grid, 0);
  }

  /**
   * A bound on how much faster diffusion evens out the first cell than a Cartesian one. At the axis
   * a radial component decays 1.3 times as fast, and at the centre of a sphere 1.8 times.
   */
  public static double stiffness(Grid grid) {
    double outer = grid.lower(grid.radialAxis()) + grid.spacing(grid.radialAxis());
    return (1 + grid.circumference(outer) / weight(grid, 0)) / 2;
  }

  /** {@code a+ h / V - 1}: how much more the outer face counts than on a Cartesian grid. */
  public double outerExcess(int cell) {
    return excess(cell, 1);
  }

  /** {@code 1 - a- h / V}: how much less the inner face counts. */
  public double innerLack(int cell) {
    return excess(cell, -1);
  }

  private double excess(int cell, int side) {
    double radius = offset + (start + cell);
    return grid.geometry() == Geometry.SPHERICAL
        ? (radius + side / 6.0) / (radius * radius + 1 / 12.0)
        : 0.5 / radius;
  }

  /** The cell of the grid that is a ghost point's mirror image, or else the cell itself. */
  public int image(int cell) {
    int cells = grid.cells(axis), index = start + cell;
    while (index < 0 || index >= cells) {
      index = index < 0 ? -1 - index : cells - 1 - (index - cells);
    }
    return index - start;
  }
}
