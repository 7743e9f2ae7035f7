package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.Objects;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Pairs;
import kinetic.engine.mesh.Field;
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
 */
final class LinearTransport implements RadialTransport.WithFaces {
  private final Layout layout;
  private final Kernels kernels;
  private final FaceWeights stencil;
  private final int view;
  private final double[] dissipation;
  private final RowFluxes[] fluxes;

  private final Pairs[] pairs;
  private final double[][][] out;
  private final double[] zeros;
  private final @Nullable RadialFaces radialFaces;

  /** The passes write to these in turn, since none may write the row that it adds to. */
  private final double[][] partialSums;

  private final int passesInPlane;
  private final int passes;
  private @Nullable Field conserved;
  private int from;
  private int to;

  /** Keeps at least {@code view} points on either side of a cell for {@link #around}. */
  LinearTransport(Scheme scheme, SchemeParts parts, int view) {
    layout = scheme.layout();
    kernels = scheme.kernels();
    stencil = new FaceWeights(parts.stencil());
    this.view = Math.max(view, stencil.reach());
    int dimensions = layout.dimensions();
    pairs = new Pairs[dimensions];
    Arrays.setAll(pairs, axis -> new Pairs(axis, stencil.reach(), this.view));
    dissipation = new double[dimensions];
    Arrays.setAll(dissipation, scheme.waves()::dissipation);
    fluxes = new RowFluxes[dimensions];
    Arrays.setAll(fluxes, axis -> new RowFluxes(scheme, parts.physics(), axis, this.view));
    int radial = layout.grid().radialAxis();
    radialFaces = radial < 0 ? null : new RadialFaces(scheme, stencil, radial, fluxes[radial]);
    out = layout.newRows(1, scheme.variables());
    passesInPlane = pairs[0].passes();
    passes = dimensions > 2 ? 2 * passesInPlane : passesInPlane;
    zeros = layout.newRow();
    partialSums = layout.newRows(Math.min(2, passes - 1));
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    conserved = stage.conserved();
    from = tile.from();
    to = tile.to();
    if (radialFaces != null) {
      radialFaces.begin(stage.conserved(), lambda, from, to);
    }
    for (int axis = 0; axis < fluxes.length; axis++) {
      fluxes[axis].begin(stage.conserved(), tile);
      double spacing = layout.grid().spacing(axis);
      for (int point = 1; point <= stencil.reach(); point++) {
        double ahead = stencil.difference(point), behind = stencil.difference(-point);
        double central = (ahead - behind) / 2 / spacing;
        double damping = (ahead + behind) * lambda * dissipation[axis] / spacing;
        pairs[axis].weigh(point, central, damping);
      }
    }
  }

  @Override
  public double[][][] apply(int row) {
    aim(row);
    for (int v = 0; v < out[0].length; v++) {
      sumPasses(v);
    }
    return out;
  }

  @Override
  public double[][] radialFaces(int row, int side) {
    return Objects.requireNonNull(radialFaces).of(row + side);
  }

  /** The states and fluxes along an axis around the row that was transported last. */
  Pairs around(int axis) {
    return pairs[axis];
  }

  private void aim(int row) {
    Field state = Objects.requireNonNull(conserved);
    for (int axis = pairs.length - 1; axis >= 0; axis--) {
      int reach = axis == 0 ? 0 : view;
      for (int point = -reach; point <= reach; point++) {
        int neighbour = row + point * layout.rowStep(axis);
        pairs[axis].set(point, fluxes[axis].of(neighbour), state.row(neighbour));
      }
    }
  }

  private void sumPasses(int v) {
    double[] base = zeros;
    for (int pass = 0; pass < passes; pass++) {
      double[] sum = pass == passes - 1 ? out[0][v] : partialSums[pass & 1];
      if (pairs.length == 1) {
        kernels.addPairs(sum, base, pairs[0], v, pass, from, to);
      } else if (pass < passesInPlane) {
        kernels.addPairs(sum, base, pairs[0], pairs[1], v, pass, from, to);
      } else {
        kernels.addPairs(sum, base, pairs[2], v, pass - passesInPlane, from, to);
      }
      base = sum;
    }
  }
}
