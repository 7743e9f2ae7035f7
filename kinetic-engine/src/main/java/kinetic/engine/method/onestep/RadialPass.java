package kinetic.engine.method.onestep;

import kinetic.api.Grid;
import kinetic.api.HoopFlux;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.geometry.Hoop;
import kinetic.engine.mesh.geometry.Shells;

/**
 * The geometric terms of a patch along the radius. With the excesses e of the {@link Shells} and
 * the hoop flux H:
 *
 * <pre>
 * u+- = u+- - k / 2 (e+ + e-) (A(u) - H(u))
 * u   = u - k (e+ (F+ - H) + e- (F- - H)),   with H = (H(u-) + H(u+)) / 2 of the moved edges
 * </pre>
 */
final class RadialPass {
  private static final int GHOSTS = OneStepScheme.GHOST_CELLS;
  private static final double ROUNDING = 1e-14;

  private final Shells shells;
  private final HoopFlux hoop;

  /** The radial component that a wall reverses, or -1. */
  private final int reversed;

  private final double[] outer = new double[Patch.CAPACITY];
  private final double[] inner = new double[Patch.CAPACITY];

  /** That of each cell over the step. */
  private final double[][] centred;

  private final ScratchRows hoopRows;

  RadialPass(Layout layout, Physics physics) {
    shells = new Shells(layout);
    hoop = Hoop.of(physics, layout.grid());
    reversed =
        physics.vectors().stream()
            .filter(vector -> !vector.axial() && vector.components() > shells.axis())
            .mapToInt(VectorVariable::first)
            .map(first -> first + shells.axis())
            .findFirst()
            .orElse(-1);
    centred = new double[physics.variables().size()][Patch.CAPACITY];
    hoopRows = new ScratchRows(centred.length);
  }

  /**
   * The largest Courant number along the radius. Sound in the innermost cell grows beyond about
   * 0.95 over the mean weight of its two faces, which is 1.5 at the centre of a sphere.
   */
  static double mostCfl(Grid grid) {
    return OneStepScheme.USUAL_CFL / Shells.meanFaceWeight(grid);
  }

  /**
   * Weighs the cells of a patch that starts at a point of a row. A ghost cell has the weights of
   * its image. They are mirrored where the cell is, or else a wall's two edges would differ, and
   * leak.
   */
  void locate(Patch patch, int row, int index) {
    int first = shells.cell(row, index), stride = patch.stride;
    for (int n = -GHOSTS; n < (patch.end - Patch.ORIGIN) / stride + GHOSTS; n++) {
      int at = Patch.ORIGIN + n * stride, image = shells.image(first + n);
      double above = shells.outerExcess(image), below = shells.innerLack(image);
      int way = (image - first - n) * stride;
      for (int i = at; i < at + stride; i++) {
        boolean mirrored = way != 0 && isMirrored(patch, i, i + way);
        outer[i] = mirrored ? -below : above;
        inner[i] = mirrored ? -above : below;
      }
    }
  }

  /** A wall that slides converts its ghost cells to variables and back, which rounds them. */
  private boolean isMirrored(Patch patch, int ghost, int image) {
    if (reversed < 0) {
      return false;
    }
    double[] outward = patch.before[reversed];
    return Math.abs(outward[ghost] + outward[image]) <= ROUNDING * Math.abs(outward[image]);
  }

  /**
   * Moves the edges of some cells, of which the lower start at {@code lower} and the upper at
   * {@code upper}.
   *
   * @param flux holds that of the cells' own states from {@code centres} on
   */
  void moveEdges(
      Patch patch,
      double k,
      int cell,
      int count,
      double[][] flux,
      int centres,
      double[][] edges,
      int lower,
      int upper) {
    hoop.write(patch.before, centred, cell, cell + count);
    for (int v = 0; v < centred.length; v++) {
      double[] own = flux[v], round = centred[v], edge = edges[v];
      for (int n = 0; n < count; n++) {
        double change =
            k / 2 * (outer[cell + n] + inner[cell + n]) * (own[centres + n] - round[cell + n]);
        edge[lower + n] -= change;
        edge[upper + n] -= change;
      }
    }
  }

  /** Takes the hoop flux of those cells from their final edges. */
  void centre(Patch patch, int cell, int count, double[][] edges, int lower, int upper) {
    double[][] rows = hoopRows.get(Math.max(lower, upper) + count);
    hoop.write(edges, rows, lower, lower + count);
    hoop.write(edges, rows, upper, upper + count);
    for (int v = 0; v < centred.length; v++) {
      double[] round = rows[v], mean = centred[v];
      for (int n = 0; n < count; n++) {
        mean[cell + n] = (round[lower + n] + round[upper + n]) / 2;
      }
    }
    // Edges that have read a solid cell mean nothing.
    for (int i = cell; patch.solid.exists() && i < cell + count; i++) {
      if (!patch.solid.isClear(i, 2, 2)) {
        useFirstOrder(patch, i);
      }
    }
  }

  void useFirstOrder(Patch patch, int i) {
    hoop.write(patch.before, centred, i, i + 1);
  }

  /** Completes the Cartesian update of a range. */
  void update(Patch patch, double k, int from, int to) {
    for (int v = 0; v < centred.length; v++) {
      double[] flux = patch.fluxes[v], round = centred[v], after = patch.after[v];
      int stride = patch.stride;
      for (int i = from; i < to; i++) {
        after[i] -=
            k * (outer[i] * (flux[i + stride] - round[i]) + inner[i] * (flux[i] - round[i]));
      }
    }
  }
}
