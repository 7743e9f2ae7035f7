package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import java.util.function.IntFunction;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The transport as a difference across each cell, for any stencil and any limiter. At epsilon = 0
 * it differences the flux of all waves together, and otherwise the face values of each:
 *
 * <pre>
 * T(f) = sum_d c_d (f[i + 1/2] - f[i - 1/2]) / h_d
 * </pre>
 */
final class FaceTransport implements RadialTransport.WithFaces {
  private final Scheme scheme;
  private final Layout layout;
  private final FaceFluxes[] faces;
  private final RowCache[] faceRows;
  private final double[] zeros;
  private final boolean[] started;
  private final double[][][] out;
  private final @Nullable SummedFaces summed;
  private double lambda;
  private int from;
  private int to;

  FaceTransport(Scheme scheme, IntFunction<FaceFluxes> byAxis) {
    this.scheme = scheme;
    layout = scheme.layout();
    zeros = layout.newRow();
    out = layout.newRows(scheme.carriedFields(), scheme.variables());
    started = new boolean[scheme.carriedFields()];
    summed =
        scheme.storesWaves() && layout.grid().radialAxis() >= 0 ? new SummedFaces(scheme) : null;
    faces = new FaceFluxes[layout.dimensions()];
    faceRows = new RowCache[faces.length];
    for (int axis = 0; axis < faces.length; axis++) {
      FaceFluxes along = byAxis.apply(axis);
      faces[axis] = along;
      faceRows[axis] =
          scheme.storesWaves()
              ? new RowCache(
                  layout,
                  axis,
                  2,
                  scheme.waves().movingAlong(axis).length,
                  scheme.variables(),
                  ((WaveFaces) along)::values)
              : new RowCache(
                  layout, axis, 2, 1, scheme.variables(), (row, out) -> along.flux(row, out[0]));
    }
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    this.lambda = lambda;
    from = tile.from();
    to = tile.to();
    for (int axis = 0; axis < faces.length; axis++) {
      faces[axis].begin(stage, lambda, tile.from(), tile.to(), tile);
      faceRows[axis].clear();
    }
  }

  @Override
  public double[][][] apply(int row) {
    Arrays.fill(started, false);
    for (int axis = 0; axis < faces.length; axis++) {
      double[][][] lower = faceRows[axis].get(row);
      double[][][] upper = faceRows[axis].get(row + layout.rowStep(axis));
      for (int n = 0; n < lower.length; n++) {
        int field = scheme.storesWaves() ? scheme.waves().movingAlong(axis)[n] : 0;
        double velocity = scheme.storesWaves() ? lambda * scheme.waves().velocity(field, axis) : 1;
        double weight = velocity / layout.grid().spacing(axis);
        for (int v = 0; v < scheme.variables(); v++) {
          double[] base = started[field] ? out[field][v] : zeros;
          scheme
              .kernels()
              .addDifference(
                  out[field][v],
                  base,
                  weight,
                  upper[n][v],
                  Layout.indexStep(axis),
                  lower[n][v],
                  from,
                  to);
        }
        started[field] = true;
      }
    }
    clearWavesAtRest();
    return out;
  }

  @Override
  public double[][] radialFaces(int row, int side) {
    double[][][] values = faceRows[layout.grid().radialAxis()].get(row + side);
    return summed == null ? values[0] : summed.flux(values, lambda, side, from, to);
  }

  private void clearWavesAtRest() {
    for (int field = 0; field < started.length; field++) {
      for (int v = 0; !started[field] && v < scheme.variables(); v++) {
        Arrays.fill(out[field][v], from, to, 0);
      }
    }
  }
}
