package kinetic.engine.mesh.diffusion;

import kinetic.api.Grid;
import kinetic.engine.mesh.ActiveAxes;
import kinetic.engine.mesh.geometry.Shells;

/**
 * How values and gradients get to a face. Across the face they come from the cells on either side,
 * so the shortest wave decays fastest. Along it they are centred differences of the faces' values.
 */
@SuppressWarnings("ImmutableEnumChecker") // The weights are a record of numbers.
public enum DiffusionStencil {
  FOURTH_ORDER(
      2,
      true,
      new Weights(9.0 / 16, -1.0 / 16),
      new Weights(9.0 / 8, -1.0 / 24),
      new Weights(2.0 / 3, -1.0 / 12)),
  SECOND_ORDER(1, true, new Weights(0.5, 0), new Weights(1, 0), new Weights(0.5, 0)),

  /**
   * The two cells beside a face, with no gradient along it. It only evens them out, and so is what
   * a repair falls back on.
   */
  TWO_POINT(1, false, new Weights(0.5, 0), new Weights(1, 0), new Weights(0, 0));

  /** Those of the nearer and of the farther pair of points. */
  record Weights(double inner, double outer) {}

  /** The points on either side of a face. */
  final int half;

  final boolean looksAlong;
  final Weights value;
  final Weights across;
  final Weights along;

  DiffusionStencil(int half, boolean looksAlong, Weights value, Weights across, Weights along) {
    this.half = half;
    this.looksAlong = looksAlong;
    this.value = value;
    this.across = across;
    this.along = along;
  }

  /** The layers of ghost cells that it reads, corners included. */
  public int reach() {
    return 2 * half - 1;
  }

  /** The rate at which a wave of this angle from cell to cell decays, in units of D / h^2. */
  public double decay(double angle) {
    double slope =
        2
            * (across.inner() * StrictMath.sin(angle / 2)
                + across.outer() * StrictMath.sin(1.5 * angle));
    return slope * slope;
  }

  /** The rate at which the shortest wave of a grid decays. */
  public double fastestDecay(double diffusivity, Grid grid, ActiveAxes axes) {
    double slope = 2 * (across.inner() - across.outer()), sum = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double stiffness = axis == grid.radialAxis() ? Shells.stiffness(grid) : 1;
      sum += axes.has(axis) ? stiffness / (grid.spacing(axis) * grid.spacing(axis)) : 0;
    }
    return diffusivity * slope * slope * sum;
  }
}
