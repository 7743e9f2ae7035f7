package kinetic.engine.transport;

import java.util.Arrays;
import java.util.Objects;
import kinetic.api.Physics;
import kinetic.engine.grid.Field;
import kinetic.engine.grid.Layout;
import kinetic.engine.grid.RowCache;
import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.kernel.Taps;
import kinetic.engine.kernel.Window;
import kinetic.engine.scheme.FaceWeights;
import kinetic.engine.scheme.Parts;
import kinetic.engine.scheme.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * The transport at epsilon = 0 with a linear stencil, which needs no waves. The Maxwellians that
 * move either way along an axis carry the flux {@code A / 2 ± nu u}, so T is a centred difference
 * of A plus a dissipation of u. Each is a sum over pairs of opposite points, which is mirror-exact.
 */
public final class LinearTransport implements Transport {
  private final Layout layout;
  private final Kernels kernels;
  private final Physics physics;
  private final int reach;
  private final double[] centralWeights;
  private final double[] dampingWeights;
  private final Direction[] directions;
  private final double[] zeros;
  private final double[] term;
  private @Nullable Field conserved;
  private int tileFrom;
  private int tileTo;

  public LinearTransport(Scheme scheme, Parts parts) {
    layout = scheme.layout();
    kernels = scheme.kernels();
    physics = parts.physics();
    FaceWeights stencil = new FaceWeights(parts.stencil());
    reach = stencil.reach();
    centralWeights = new double[reach];
    dampingWeights = new double[reach];
    for (int point = 1; point <= reach; point++) {
      centralWeights[point - 1] = (stencil.difference(point) - stencil.difference(-point)) / 2;
      dampingWeights[point - 1] = stencil.difference(point) + stencil.difference(-point);
    }
    zeros = layout.newRow();
    term = layout.newRow();
    directions = new Direction[layout.dimensions()];
    Arrays.setAll(directions, axis -> new Direction(scheme, axis));
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    conserved = stage.conserved();
    tileFrom = tile.from();
    tileTo = tile.to();
    for (Direction direction : directions) {
      direction.fluxes.clear();
      direction.damping.scale(dampingWeights, lambda * direction.dissipation);
    }
  }

  @Override
  public void apply(int row, double[][][] out, int from, int to) {
    for (Direction direction : directions) {
      direction.add(row, out[0], from, to);
    }
  }

  private double[][] conserved(int row) {
    return Objects.requireNonNull(conserved).row(row);
  }

  private final class Direction {
    final int axis;
    final double dissipation;
    final RowCache fluxes;
    final Window flux;
    final Window state;
    final Taps central = Taps.ofPairs(reach);
    final Taps damping = Taps.ofPairs(reach);

    Direction(Scheme scheme, int axis) {
      this.axis = axis;
      double spacing = layout.grid().spacing(axis);
      dissipation = scheme.waves().dissipation(axis) / spacing;
      central.scale(centralWeights, 1 / spacing);
      flux = new Window(axis, -reach, reach);
      state = new Window(axis, -reach, reach);
      flux.shift(0, Layout.indexStep(axis));
      state.shift(0, Layout.indexStep(axis));
      int margin = reach * Layout.indexStep(axis);
      fluxes =
          new RowCache(
              layout,
              axis,
              2 * reach + 1,
              1,
              scheme.variables(),
              (row, values) ->
                  physics.flux(
                      axis, conserved(row), values[0], tileFrom - margin, tileTo + margin));
    }

    void add(int row, double[][] out, int from, int to) {
      for (int point = -reach; point <= reach; point++) {
        int neighbour = row + point * layout.rowStep(axis);
        flux.set(point, fluxes.get(neighbour)[0]);
        state.set(point, conserved(neighbour));
      }
      for (int v = 0; v < out.length; v++) {
        if (axis == 0) {
          addPairs(out[v], zeros, v, from, to);
        } else if (central.size() == Kernels.PAIRS_IN_PASS) {
          addPairs(out[v], out[v], v, from, to);
        } else {
          // A direction's term is completed before it is added, so that x and y may swap.
          addPairs(term, zeros, v, from, to);
          kernels.add(out[v], out[v], 1, term, from, to);
        }
      }
    }

    private void addPairs(double[] out, double[] base, int variable, int from, int to) {
      for (int tap = 0; tap < central.size(); tap += Kernels.PAIRS_IN_PASS) {
        kernels.addPairs(
            out, tap == 0 ? base : out, flux, state, variable, central, damping, tap, from, to);
      }
    }
  }
}
