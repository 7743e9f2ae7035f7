package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;

/**
 * The terms along z of a {@link LinearTransport}, for several planes of a tile at a time. Whole
 * planes of a stencil fit no near cache, so each line of rows along z is finished before the next.
 * Rows are numbered as in the tile.
 */
final class DepthTerms {
  private static final int MOST_PLANES = 8;

  private final Layout layout;
  private final Kernels kernels;
  private final StencilRows line;

  /** For each row of a plane, if single faces are looked at. */
  private final StencilRows[] views;

  private final double[][][] terms;
  private final double[] laterPass;
  private final int planes;
  private Tile tile = Tile.NONE;
  private int height;
  private int start;
  private int end;

  /** Shows {@code view} points on either side of a cell in {@link #around}, if that is not 0. */
  DepthTerms(Scheme scheme, Physics physics, FaceWeights stencil, int view) {
    layout = scheme.layout();
    kernels = scheme.kernels();
    int rows = Math.min(Tile.PLANE_ROWS, layout.cells(1));
    planes = Math.min(MOST_PLANES, layout.cells(2));
    line = StencilRows.alongZ(scheme, physics, stencil, 0, planes);
    views = new StencilRows[view == 0 ? 0 : rows];
    Arrays.setAll(views, _ -> StencilRows.alongZ(scheme, physics, stencil, view, 1));
    terms = layout.newRows(planes * rows, scheme.variables());
    laterPass = layout.newRow();
  }

  void begin(Field conserved, double lambda, Tile tile) {
    this.tile = tile;
    height = tile.endJ() - tile.firstJ();
    end = 0;
    line.begin(conserved, lambda, tile);
    for (StencilRows view : views) {
      view.begin(conserved, lambda, tile);
    }
  }

  /** Makes sure of the terms on the plane that starts at a row. */
  void reach(int first) {
    if (first < end) {
      return;
    }
    start = first;
    end = Math.min(first + planes * height, tile.rowCount());
    for (int j = 0; j < height; j++) {
      evaluate(start + j, (end - start) / height);
    }
  }

  /** The terms on a row, by variable. */
  double[][] of(int n) {
    return terms[n - start];
  }

  /** The states and fluxes along z around a row. */
  Pairs around(int n) {
    StencilRows view = views[n % height];
    view.load(tile.row(layout, n), 1);
    return view.along(2);
  }

  private void evaluate(int first, int count) {
    line.load(tile.row(layout, first), count);
    Pairs pairs = line.along(2);
    for (int v = 0; v < terms[0].length; v++) {
      for (int k = 0; k < count; k++) {
        double[] out = of(first + k * height)[v];
        line.slideTo(k);
        kernels.pairsAcrossRows(out, pairs, v, 0, tile.from(), tile.to());
        for (int pass = 1; pass < pairs.passes(); pass++) {
          kernels.pairsAcrossRows(laterPass, pairs, v, pass, tile.from(), tile.to());
          kernels.add(out, out, 1, laterPass, tile.from(), tile.to());
        }
      }
    }
  }
}
