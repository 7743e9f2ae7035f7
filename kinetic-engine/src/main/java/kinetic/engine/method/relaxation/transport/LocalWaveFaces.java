package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** The whole flux with local waves, for the repairs: the linear one, but at rough faces. */
final class LocalWaveFaces implements FaceFluxes {
  private final Layout layout;
  private final int axis;
  private final FaceFluxes linear;
  private final RoughFaces rough;
  private final LocalFlux local;
  private final FaceFluxes firstOrder;
  private final FaceShares shares;
  private final double[] share;
  private final double[][] low;
  private @Nullable Field conserved;
  private double lambda;
  private int from;
  private int end;

  LocalWaveFaces(
      Scheme scheme,
      int axis,
      FaceFluxes linear,
      RoughFaces rough,
      LocalFlux local,
      FaceFluxes firstOrder,
      FaceShares shares) {
    this.axis = axis;
    this.linear = linear;
    this.rough = rough;
    this.local = local;
    this.firstOrder = firstOrder;
    this.shares = shares;
    layout = scheme.layout();
    share = layout.newRow();
    low = layout.newRows(scheme.variables());
  }

  @Override
  public void begin(State stage, double lambda, int from, int to, @Nullable Tile owned) {
    conserved = stage.conserved();
    this.lambda = lambda;
    this.from = from;
    end = to + Layout.indexStep(axis);
    linear.begin(stage, lambda, from, to, null);
    firstOrder.begin(stage, lambda, from, to, null);
    rough.begin(stage, from, to);
  }

  @Override
  public void flux(int row, double[][] out) {
    linear.flux(row, out);
    int found = rough.find(row);
    for (int first = 0; first < found; first += FaceCorrection.CAPACITY) {
      replace(row, first, Math.min(FaceCorrection.CAPACITY, found - first), out);
    }
    if (shares.fill(axis, row, share, from, end)) {
      firstOrder.flux(row, low);
      for (int v = 0; v < out.length; v++) {
        for (int i = from; i < end; i++) {
          out[v][i] = FaceShares.blend(out[v][i], low[v][i], share[i]);
        }
      }
    }
  }

  private void replace(int row, int first, int count, double[][] out) {
    int[] faces = rough.indices();
    for (int point = -LocalFlux.REACH; point < LocalFlux.REACH; point++) {
      double[][] values = Objects.requireNonNull(conserved).row(row + point * layout.rowStep(axis));
      int section = LocalFlux.AT + (point + LocalFlux.REACH) * local.stride(count);
      for (int v = 0; v < out.length; v++) {
        for (int n = 0; n < count; n++) {
          local.cells[v][section + n] =
              values[v][faces[first + n] + point * Layout.indexStep(axis)];
        }
      }
    }
    local.compute(axis, lambda, count);
    for (int v = 0; v < out.length; v++) {
      for (int n = 0; n < count; n++) {
        out[v][faces[first + n]] = local.fluxes[v][n];
      }
    }
  }
}
