package kinetic.engine.mesh.shape;

import kinetic.api.Grid;

/**
 * The lengths by which shapes on a grid judge what is near.
 *
 * @param cell the smallest width of a cell
 * @param rounding a point this near to a surface is on it
 */
public record Precision(Grid grid, double cell, double rounding) {
  public static Precision of(Grid grid) {
    double cell = Double.POSITIVE_INFINITY;
    double farthest = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      cell = Math.min(cell, grid.spacing(axis));
      farthest = Math.max(farthest, Math.max(-grid.lower(axis), grid.upper(axis)));
    }
    return new Precision(grid, cell, Math.max(1e-12 * cell, 16 * Math.ulp(farthest)));
  }

  int dimensions() {
    return grid.dimensions();
  }

  /** A step that leaves a surface, even one stored in single precision, and meets no other. */
  double hair() {
    return Math.max(1e-4 * cell, 16 * rounding);
  }

  /** Two distances that differ by less than this are equal. */
  double tie() {
    return Math.max(1e-9 * cell, 4 * rounding);
  }
}
