package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Member;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Solver;

/** How large each conserved variable is on the whole grid, to judge its differences by. */
@Singleton
final class Scales {
  private final PerThread<Share> shares;
  private final Team team;
  private final Ranks ranks;
  private final int variables;
  private final IntConsumer task;

  /** Those of the variables, and then those of their fluxes. */
  private final Ranges ranges;

  private State state;

  @Inject
  Scales(PerThread<Share> shares, Solver solver, Physics physics, Team team, Ranks ranks) {
    this.shares = shares;
    this.team = team;
    this.ranks = ranks;
    variables = physics.variables().size();
    ranges = new Ranges(2 * variables);
    state = solver.state();
    task = thread -> shares.get(thread).survey(state.conserved());
  }

  /** Looks at a state whose speeds are known. All ranks call it together. */
  void survey(State surveyed) {
    state = surveyed;
    team.runEvenIfClosed(task);
    ranges.clear();
    for (int thread = 0; thread < shares.size(); thread++) {
      ranges.include(shares.get(thread).ranges);
    }
    ranges.join(ranks);
  }

  /**
   * The largest magnitude, or that of the flux over the wave speed if that is more. So a momentum
   * of zero has a size too, in any units.
   */
  double size(int variable) {
    double carried = ranges.size(variables + variable) / state.speeds().largest();
    return Math.max(ranges.size(variable), Double.isFinite(carried) ? carried : 0);
  }

  /** The largest value less the least. */
  double spread(int variable) {
    return ranges.spread(variable);
  }

  /** One thread's ranges. */
  static final class Share {
    final Ranges ranges;
    private final Layout layout;
    private final Physics physics;
    private final Kernels kernels;
    private final SolidCells solid;
    private final Tile[] tiles;
    private final double[][] fluxes;

    @Inject
    Share(Layout layout, Member member, Physics physics, Kernels kernels, SolidCells solid) {
      this.solid = solid;
      this.layout = layout;
      this.physics = BalancedPhysics.plain(physics);
      this.kernels = kernels;
      tiles = Tile.shareOf(layout, member, Tile.WIDE);
      fluxes = layout.newRows(physics.variables().size());
      ranges = new Ranges(2 * fluxes.length);
    }

    void survey(Field field) {
      ranges.clear();
      for (Tile tile : tiles) {
        for (int n = 0; n < tile.rowCount(); n++) {
          int row = tile.row(layout, n);
          for (int from = solid.nextFluid(row, tile.from()), to;
              from < tile.to();
              from = solid.nextFluid(row, to)) {
            to = solid.nextSolid(row, from, tile.to());
            survey(field.row(row), from, to);
          }
        }
      }
    }

    private void survey(double[][] conserved, int from, int to) {
      include(0, conserved, from, to);
      for (int axis = 0; axis < layout.dimensions(); axis++) {
        physics.flux(axis, conserved, fluxes, from, to);
        include(fluxes.length, fluxes, from, to);
      }
    }

    private void include(int first, double[][] rows, int from, int to) {
      for (int v = 0; v < rows.length; v++) {
        ranges.include(
            first + v,
            -kernels.largest(-1, rows[v], from, to),
            kernels.largest(1, rows[v], from, to));
      }
    }
  }
}
