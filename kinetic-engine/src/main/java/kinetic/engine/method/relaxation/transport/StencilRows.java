package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Physics;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The states and fluxes that the stencils of a batch of rows read: along x and y, for rows that
 * follow each other along y, or else along z. A flux is kept for as long as the batches overlap.
 */
final class StencilRows {
  private final Layout layout;
  private final double[] dissipation;
  private final Physics physics;
  private final FaceWeights stencil;
  private final int firstAxis;
  private final int step;
  private final int view;

  /** The rows on either side of a batch. */
  private final int margin;

  /** By axis, from the first on. */
  private final Pairs[] pairs;

  /** By row, axis and variable. */
  private double[][][][] fluxes;

  private double[][][][] reordered;
  private @Nullable Field conserved;
  private Tile tile = Tile.NONE;

  /** The row of the first flux, and how many are known. */
  private int firstHeld;

  private int held;

  private StencilRows(
      Scheme scheme, Physics physics, FaceWeights stencil, int firstAxis, int view, int mostRows) {
    layout = scheme.layout();
    dissipation = new double[layout.dimensions()];
    Arrays.setAll(dissipation, scheme.waves()::dissipation);
    this.physics = physics;
    this.stencil = stencil;
    this.firstAxis = firstAxis;
    this.view = Math.max(view, stencil.reach());
    step = layout.rowStep(Math.max(1, firstAxis));
    margin = layout.dimensions() == 1 ? 0 : this.view;
    pairs = new Pairs[firstAxis == 0 ? Math.min(2, layout.dimensions()) : 1];
    Arrays.setAll(pairs, n -> new Pairs(firstAxis + n, stencil.reach(), this.view, mostRows));
    fluxes = layout.newRows(mostRows + 2 * margin, pairs.length, scheme.variables());
    reordered = fluxes.clone();
  }

  /**
   * Keeps at least {@code view} points on either side of the cells of up to {@code mostRows} rows.
   */
  static StencilRows inPlane(
      Scheme scheme, Physics physics, FaceWeights stencil, int view, int mostRows) {
    return new StencilRows(scheme, physics, stencil, 0, view, mostRows);
  }

  static StencilRows alongZ(
      Scheme scheme, Physics physics, FaceWeights stencil, int view, int mostRows) {
    return new StencilRows(scheme, physics, stencil, 2, view, mostRows);
  }

  void begin(Field conserved, double lambda, Tile tile) {
    this.conserved = conserved;
    this.tile = tile;
    held = 0;
    for (int axis = firstAxis; axis < firstAxis + pairs.length; axis++) {
      double spacing = layout.grid().spacing(axis);
      for (int point = 1; point <= stencil.reach(); point++) {
        double ahead = stencil.difference(point), behind = stencil.difference(-point);
        double central = (ahead - behind) / 2 / spacing;
        double damping = (ahead + behind) * lambda * dissipation[axis] / spacing;
        along(axis).weigh(point, central, damping);
      }
    }
  }

  /** Moves on to the batch of {@code count} rows that starts at a row. */
  void load(int row, int count) {
    Field state = Objects.requireNonNull(conserved);
    int first = row - margin * step, needed = count + 2 * margin;
    int known = keepFrom(first), firstJ = layout.position(row, 1) - margin;
    slideTo(0);
    for (int n = 0; n < needed; n++) {
      double[][] u = state.row(first + n * step);
      if (n >= known) {
        computeOnCells(u, fluxes[n], firstJ + n >= tile.firstJ() && firstJ + n < tile.endJ());
      }
      if (firstAxis == 0 && n >= margin && n < margin + count) {
        computeBeyondEnds(u, fluxes[n][0]);
        pairs[0].set(n - margin, fluxes[n][0], u);
      }
      if (margin > 0) {
        pairs[pairs.length - 1].set(n - margin, fluxes[n][pairs.length - 1], u);
      }
    }
    firstHeld = first;
    held = needed;
  }

  /** Centres the formulas on row {@code n} of the batch. */
  void slideTo(int n) {
    for (Pairs formula : pairs) {
      formula.slideTo(n);
    }
  }

  Pairs along(int axis) {
    return pairs[axis - firstAxis];
  }

  /** The flux on a row of the layout, which the batch has to reach. */
  double[][] fluxOf(int axis, int row) {
    return fluxes[(row - firstHeld) / step][axis - firstAxis];
  }

  /** Brings the known fluxes from a row on to the front, and counts them. */
  private int keepFrom(int row) {
    int passed = (row - firstHeld) / step;
    if (passed < 0 || passed >= held || firstHeld + passed * step != row) {
      return 0;
    }
    double[][][][] old = fluxes;
    System.arraycopy(old, passed, reordered, 0, old.length - passed);
    System.arraycopy(old, 0, reordered, old.length - passed, passed);
    fluxes = reordered;
    reordered = old;
    return held - passed;
  }

  /** The last cells overlap the others, so as to be whole vectors too. */
  private void computeOnCells(double[][] u, double[][][] out, boolean isInTile) {
    int to = tile.to(),
        whole = tile.width() < 4 * Layout.LINE ? to : to - tile.width() % Layout.LINE;
    compute(u, out, isInTile, tile.from(), whole);
    if (whole < to) {
      compute(u, out, isInTile, to - Layout.LINE, to);
    }
  }

  /** Only the rows of the tile need their flux along x. */
  private void compute(double[][] u, double[][][] out, boolean isInTile, int from, int to) {
    int last = out.length - 1;
    if (last > 0 && isInTile) {
      physics.fluxesInPlane(u, out[0], out[1], from, to);
    } else {
      physics.flux(firstAxis + last, u, out[last], from, to);
    }
  }

  private void computeBeyondEnds(double[][] u, double[][] out) {
    int from = tile.from(), to = tile.to();
    int length = Math.min(Layout.LINE * Math.ceilDiv(view, Layout.LINE), to - from + view);
    physics.flux(0, u, out, from - view, from - view + length);
    physics.flux(0, u, out, to + view - length, to + view);
  }
}
