package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.Objects;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The face fluxes along one axis whose difference is a {@link LinearTransport}, by the formula of
 * {@link LinearFaces}. Face i of a row is the lower face of its cell i.
 */
final class RadialFaces {
  private final Layout layout;
  private final int axis;
  private final FaceWeights stencil;
  private final double dissipation;
  private final StencilRows fluxes;
  private final RowCache cache;
  private @Nullable Field conserved;
  private double lambda;
  private int from;
  private int end;

  RadialFaces(Scheme scheme, FaceWeights stencil, int axis, StencilRows fluxes) {
    this.axis = axis;
    this.stencil = stencil;
    this.fluxes = fluxes;
    layout = scheme.layout();
    dissipation = scheme.waves().dissipation(axis);
    cache = new RowCache(layout, axis, 2, 1, scheme.variables(), (row, out) -> load(row, out[0]));
  }

  void begin(Field conserved, double lambda, int from, int to) {
    this.conserved = conserved;
    this.lambda = lambda;
    this.from = from;
    end = to + Layout.indexStep(axis);
    cache.clear();
  }

  double[][] of(int row) {
    return cache.get(row)[0];
  }

  private void load(int row, double[][] out) {
    Field state = Objects.requireNonNull(conserved);
    for (double[] flux : out) {
      Arrays.fill(flux, from, end, 0);
    }
    for (int p = 1; p <= stencil.reach(); p++) {
      double central = (stencil.weight(p) + stencil.weight(1 - p)) / 2;
      double damping = (stencil.weight(p) - stencil.weight(1 - p)) * dissipation * lambda;
      int above = row + (p - 1) * layout.rowStep(axis), below = row - p * layout.rowStep(axis);
      double[][] a = fluxes.fluxOf(axis, above), b = fluxes.fluxOf(axis, below);
      for (int v = 0; v < out.length; v++) {
        double[] u = state.row(above)[v], w = state.row(below)[v];
        if (axis == 0) {
          addAlongRow(central, a[v], damping, u, p, out[v]);
        } else {
          addAcrossRows(central, a[v], b[v], damping, u, w, out[v]);
        }
      }
    }
  }

  private void addAlongRow(
      double central, double[] a, double damping, double[] u, int p, double[] out) {
    for (int i = from; i < end; i++) {
      out[i] += central * (a[i + p - 1] + a[i - p]) + damping * (u[i + p - 1] - u[i - p]);
    }
  }

  private void addAcrossRows(
      double central,
      double[] a,
      double[] b,
      double damping,
      double[] u,
      double[] w,
      double[] out) {
    for (int i = from; i < end; i++) {
      out[i] += central * (a[i] + b[i]) + damping * (u[i] - w[i]);
    }
  }
}
