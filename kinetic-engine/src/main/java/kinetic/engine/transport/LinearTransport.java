package kinetic.engine.transport;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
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
  /** Rows whose y terms are computed together, while their neighbours are in the nearest cache. */
  private static final int BLOCK = 8;

  /** The cells along x whose rows of one block fit that cache. */
  private static final int STRETCH = 128;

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
  private int tileEndJ;
  private final double[][][] block;
  private int blockStart;
  private int blockEnd;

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
    block = layout.newRows(layout.dimensions() > 1 ? BLOCK : 0, scheme.variables());
    directions = new Direction[layout.dimensions()];
    Arrays.setAll(directions, axis -> new Direction(scheme, axis));
  }

  @Override
  public void begin(State stage, double lambda, Tile tile) {
    conserved = stage.conserved();
    tileFrom = tile.from();
    tileTo = tile.to();
    tileEndJ = tile.endJ();
    blockEnd = blockStart;
    for (Direction direction : directions) {
      direction.fluxes.clear();
      direction.damping.scale(dampingWeights, lambda * direction.dissipation);
    }
  }

  @Override
  public void apply(int row, double[][][] out, int from, int to) {
    if (directions.length > 1 && (row < blockStart || row >= blockEnd)) {
      computeBlock(row, from, to);
    }
    directions[0].aim(0, row);
    for (int v = 0; v < out[0].length; v++) {
      directions[0].addTo(
          directions.length > 1 ? block[row - blockStart][v] : zeros, out[0][v], v, from, to);
    }
    if (directions.length > 2) {
      directions[2].aim(0, row);
      for (int v = 0; v < out[0].length; v++) {
        directions[2].addTo(out[0][v], out[0][v], v, from, to);
      }
    }
  }

  private void computeBlock(int row, int from, int to) {
    int rows = Math.min(BLOCK, tileEndJ - layout.position(row, 1));
    blockStart = row;
    blockEnd = row + rows;
    for (int n = 0; n < rows; n++) {
      directions[1].aim(n, row + n);
    }
    for (int v = 0; v < block[0].length; v++) {
      for (int start = from; start < to; start += STRETCH) {
        for (int n = 0; n < rows; n++) {
          directions[1].addPairs(n, block[n][v], zeros, v, start, Math.min(start + STRETCH, to));
        }
      }
    }
  }

  private double[][] conserved(int row) {
    return Objects.requireNonNull(conserved).row(row);
  }

  private final class Direction {
    final int axis;
    final double dissipation;
    final RowCache fluxes;
    final Window[] flux;
    final Window[] state;
    final Taps central = Taps.ofPairs(reach);
    final Taps damping = Taps.ofPairs(reach);

    Direction(Scheme scheme, int axis) {
      this.axis = axis;
      double spacing = layout.grid().spacing(axis);
      dissipation = scheme.waves().dissipation(axis) / spacing;
      central.scale(centralWeights, 1 / spacing);
      int rows = axis == 1 ? BLOCK : 1;
      flux = Stream.generate(this::newWindow).limit(rows).toArray(Window[]::new);
      state = Stream.generate(this::newWindow).limit(rows).toArray(Window[]::new);
      int margin = reach * Layout.indexStep(axis);
      fluxes =
          new RowCache(
              layout,
              axis,
              2 * reach + rows,
              1,
              scheme.variables(),
              (row, values) ->
                  physics.flux(
                      axis, conserved(row), values[0], tileFrom - margin, tileTo + margin));
    }

    private Window newWindow() {
      Window window = new Window(axis, -reach, reach);
      window.shift(0, Layout.indexStep(axis));
      return window;
    }

    /** Centres the windows number n on a row. */
    void aim(int n, int row) {
      for (int point = -reach; point <= reach; point++) {
        int neighbour = row + point * layout.rowStep(axis);
        flux[n].set(point, fluxes.get(neighbour)[0]);
        state[n].set(point, conserved(neighbour));
      }
    }

    /** This direction's term is completed before it is added, so that x and y may swap. */
    void addTo(double[] base, double[] out, int variable, int from, int to) {
      if (central.size() == Kernels.PAIRS_IN_PASS) {
        addPairs(0, out, base, variable, from, to);
      } else {
        addPairs(0, term, zeros, variable, from, to);
        kernels.add(out, base, 1, term, from, to);
      }
    }

    void addPairs(int n, double[] out, double[] base, int variable, int from, int to) {
      for (int tap = 0; tap < central.size(); tap += Kernels.PAIRS_IN_PASS) {
        kernels.addPairs(
            out,
            tap == 0 ? base : out,
            flux[n],
            state[n],
            variable,
            central,
            damping,
            tap,
            from,
            to);
      }
    }
  }
}
