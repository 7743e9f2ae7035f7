package kinetic.engine.mesh.diffusion;

import kinetic.api.Grid;
import kinetic.api.Points;
import kinetic.engine.mesh.boundary.NoSlip;

/**
 * The gradients along a no-slip surface of the velocity and the temperature that it holds. They are
 * differences over a cell, so that a formula with a jump gives no more than the grid can resolve.
 */
final class SurfaceSlopes implements Points {
  static final int TEMPERATURE = 3;

  private final Grid grid;
  private final double[][] places = new double[3][WallBatch.MOST];

  /** The three components of the velocity, and the temperature. */
  private final double[][] ahead = new double[TEMPERATURE + 1][WallBatch.MOST];

  private final double[][] behind = new double[TEMPERATURE + 1][WallBatch.MOST];
  private final double[][][] slopes = new double[3][TEMPERATURE + 1][WallBatch.MOST];
  private double time;

  SurfaceSlopes(Grid grid) {
    this.grid = grid;
  }

  void find(NoSlip rule, WallBatch batch) {
    time = batch.time;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double width = grid.spacing(axis);
      read(rule, batch, axis, width / 2, ahead);
      read(rule, batch, axis, -width / 2, behind);
      for (int held = 0; held < ahead.length; held++) {
        for (int n = 0; n < batch.numbers.length; n++) {
          double slope = (ahead[held][n] - behind[held][n]) / width;
          // A formula need not have a value off the surface.
          slopes[axis][held][n] = Double.isFinite(slope) ? slope : 0;
        }
      }
    }
  }

  /** Evaluates the rule after a step along an axis that is projected on the surface. */
  private void read(NoSlip rule, WallBatch batch, int axis, double step, double[][] values) {
    int count = batch.numbers.length;
    for (int d = 0; d < grid.dimensions(); d++) {
      for (int n = 0; n < count; n++) {
        double[] normal = batch.rays[n].tangent().normal();
        places[d][n] =
            batch.coordinate(d)[n] + step * ((d == axis ? 1 : 0) - normal[d] * normal[axis]);
      }
    }
    rule.velocity(this, values, 0, count);
    rule.temperature(this, values[TEMPERATURE], 0, count);
  }

  /** The slope along an axis of a component of the velocity, or of the {@link #TEMPERATURE}. */
  double of(int axis, int held, int wall) {
    return slopes[axis][held][wall];
  }

  @Override
  public double[] coordinate(int axis) {
    return places[axis];
  }

  @Override
  public double time() {
    return time;
  }
}
