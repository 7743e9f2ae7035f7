package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import org.jspecify.annotations.Nullable;

/**
 * The transport at epsilon = 0 with a linear stencil, which needs no waves. The Maxwellians that
 * move either way along an axis carry the flux {@code A / 2 ± nu u}, so T is a centred difference
 * of A plus a dissipation of u. Each is a sum over pairs of opposite points, which is mirror-exact.
 * With the stencil's differences alpha:
 *
 * <pre>
 * T = sum_d sum_p ((alpha[p] - alpha[-p]) / 2 (A[p] - A[-p])
 *                + (alpha[p] + alpha[-p]) nu (u[p] + u[-p] - 2 u[0])) / h_d
 * </pre>
 *
 * Several rows along y are evaluated together, one variable after the other, so that the rows which
 * their stencils share stay in the nearest cache.
 */
final class LinearTransport implements RadialTransport.WithFaces {
  private static final int ROWS_IN_A_BATCH = 4;

  private final Layout layout;
  private final Kernels kernels;
  private final int passes;

  private final StencilRows plane;
  private final @Nullable DepthTerms depth;
  private final @Nullable RadialFaces radialFaces;

  /** By row of the batch: T of its one field. */
  private final double[][][][] batch;

  private final double[] zeros;

  /** It stays zero in 1D. */
  private final double[] alongY;

  private final double[] otherPass;

  /** Whether x and y have one set of weights, which is then applied once. */
  private final boolean isSquare;

  private Tile tile = Tile.NONE;

  /** These count the rows of the tile. */
  private int current;

  private int batchStart;
  private int batchEnd;

  /** Keeps at least {@code view} points on either side of a cell for {@link #around}. */
  LinearTransport(Scheme scheme, SchemeParts parts, int view) {
    layout = scheme.layout();
    kernels = scheme.kernels();
    FaceWeights stencil = new FaceWeights(parts.stencil());
    int rows = Math.min(ROWS_IN_A_BATCH, layout.cells(1));
    plane = StencilRows.inPlane(scheme, parts.physics(), stencil, view, rows);
    depth = layout.dimensions() < 3 ? null : new DepthTerms(scheme, parts.physics(), stencil, view);
    int radial = layout.grid().radialAxis();
    radialFaces = radial < 0 ? null : new RadialFaces(scheme, stencil, radial, plane);
    batch = layout.newRows(rows, 1, scheme.variables());
    passes = plane.along(0).passes();
    zeros = layout.newRow();
    alongY = layout.newRow();
    otherPass = layout.newRow();
    isSquare =
        layout.dimensions() > 1
            && layout.grid().spacing(0) == layout.grid().spacing(1)
            && scheme.waves().dissipation(0) == scheme.waves().dissipation(1)
            && !parts.amplifiesRounding();
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    this.tile = tile;
    current = -1;
    batchEnd = 0;
    if (radialFaces != null) {
      radialFaces.begin(stage.conserved(), lambda, tile.from(), tile.to());
    }
    plane.begin(stage.conserved(), lambda, tile);
    if (depth != null) {
      depth.begin(stage.conserved(), lambda, tile);
    }
  }

  @Override
  public double[][][] apply(int row) {
    if (++current == batchEnd) {
      int height = tile.endJ() - tile.firstJ();
      int count = Math.min(height - current % height, batch.length);
      batchStart = current;
      batchEnd = current + count;
      evaluate(row, count);
    }
    plane.slideTo(current - batchStart);
    return batch[current - batchStart];
  }

  @Override
  public double[][] radialFaces(int row, int side) {
    return Objects.requireNonNull(radialFaces).of(row + side);
  }

  /** The states and fluxes along an axis around the row that was transported last. */
  Pairs around(int axis) {
    return axis < 2 ? plane.along(axis) : Objects.requireNonNull(depth).around(current);
  }

  private void evaluate(int row, int count) {
    if (depth != null) {
      depth.reach(batchStart);
    }
    plane.load(row, count);
    for (int v = 0; v < batch[0][0].length; v++) {
      for (int n = 0; n < count; n++) {
        plane.slideTo(n);
        double[] alongZ = depth == null ? zeros : depth.of(batchStart + n)[v];
        if (isSquare) {
          sumAxesTogether(batch[n][0][v], alongZ, v);
        } else {
          sumAxes(batch[n][0][v], alongZ, v);
        }
      }
    }
  }

  /** The passes write to two rows in turn, since none may write the row that it adds to. */
  private void sumAxesTogether(double[] out, double[] alongZ, int v) {
    double[] base = alongZ;
    for (int pass = 0; pass < passes; pass++) {
      double[] sum = (passes - pass) % 2 == 1 ? out : otherPass;
      kernels.addSquarePairs(
          sum, base, plane.along(0), plane.along(1), v, pass, tile.from(), tile.to());
      base = sum;
    }
  }

  /** The terms of x and y are added to each other first, so that these axes may swap. */
  private void sumAxes(double[] out, double[] alongZ, int v) {
    int from = tile.from(), to = tile.to();
    for (int pass = 0; pass < passes; pass++) {
      if (layout.dimensions() > 1) {
        kernels.pairsAcrossRows(alongY, plane.along(1), v, pass, from, to);
      }
      kernels.addPairsAlongRow(
          pass == 0 ? out : otherPass, alongY, plane.along(0), v, pass, from, to);
      if (pass > 0) {
        kernels.add(out, out, 1, otherPass, from, to);
      }
    }
    if (depth != null) {
      kernels.add(out, out, 1, alongZ, from, to);
    }
  }
}
