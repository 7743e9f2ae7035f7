package kinetic.engine.method.relaxation.transport;

import java.util.Objects;
import kinetic.api.Physics;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowCache;
import kinetic.engine.mesh.Tile;
import kinetic.engine.method.relaxation.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/** The flux along one axis on the rows of a tile, each computed once and kept while it is read. */
final class RowFluxes {
  private final Physics physics;
  private final int axis;
  private final int margin;
  private final RowCache cache;
  private @Nullable Field conserved;
  private int from;
  private int to;

  /** Keeps {@code reach} points on either side of a cell. */
  RowFluxes(Scheme scheme, Physics physics, int axis, int reach) {
    this.physics = physics;
    this.axis = axis;
    margin = axis == 0 ? reach : 0;
    cache =
        new RowCache(
            scheme.layout(),
            axis,
            2 * reach + 1,
            1,
            scheme.variables(),
            (row, out) -> compute(row, out[0]));
  }

  void begin(Field conserved, Tile tile) {
    this.conserved = conserved;
    from = tile.from();
    to = tile.to();
    cache.clear();
  }

  double[][] of(int row) {
    return cache.get(row)[0];
  }

  /** The middle starts on a cache line, and the ends overlap it so as to be whole vectors too. */
  private void compute(int row, double[][] out) {
    double[][] u = Objects.requireNonNull(conserved).row(row);
    int first = from - margin, end = to + margin;
    int middleEnd = end - (end - from) % Layout.LINE;
    if (middleEnd - from < 4 * Layout.LINE) {
      physics.flux(axis, u, out, first, end);
      return;
    }
    if (margin > 0) {
      physics.flux(axis, u, out, first, first + Layout.LINE * Math.ceilDiv(margin, Layout.LINE));
    }
    physics.flux(axis, u, out, from, middleEnd);
    if (middleEnd < end) {
      physics.flux(axis, u, out, end - Layout.LINE, end);
    }
  }
}
