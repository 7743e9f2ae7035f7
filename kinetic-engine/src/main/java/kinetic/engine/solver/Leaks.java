package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.medium.BalancedPhysics;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns if a variable without a flux, such as what a solid has adsorbed, passes through a side.
 * Where waves may run both ways, the scheme evens out every jump, also that to a held state. Beside
 * a fast source that error does not fall with the grid.
 */
final class Leaks {
  private static final Logger LOG = LoggerFactory.getLogger(Leaks.class);

  private static final int EVERY = 16;

  /** A jump at a side counts from this share of the variable's size. */
  private static final double JUMP = 0.25;

  private final Layout layout;
  private final Physics physics;
  private final Boundaries boundaries;
  private final GhostFiller ghosts;
  private final Ranks ranks;
  private final double[] slowest;
  private final double[] fastest;
  private final Tile[][] edges;
  private int[] resting = {};
  private double[] jumps = {};
  private boolean probed;
  private boolean warned;

  @Inject
  Leaks(Layout layout, Physics physics, Boundaries boundaries, GhostFiller ghosts, Ranks ranks) {
    this.layout = layout;
    this.physics = physics;
    this.boundaries = boundaries;
    this.ghosts = ghosts;
    this.ranks = ranks;
    slowest = layout.newRow();
    fastest = layout.newRow();
    edges = new Tile[2 * layout.dimensions()][];
    Arrays.setAll(edges, this::edgeAt);
  }

  /** It tries the flux on states of its own, so it waits until a run needs the answer. */
  private boolean hasRestingVariables() {
    if (!probed) {
      probed = true;
      Couplings couplings = new Couplings(BalancedPhysics.plain(physics), layout.dimensions());
      boolean[] isComponent = Couplings.componentsOf(physics);
      resting =
          IntStream.range(0, Passengers.of(physics).evolved())
              .filter(v -> !isComponent[v] && couplings.hasNoFlux(v))
              .toArray();
      jumps = new double[resting.length * edges.length];
    }
    return resting.length > 0;
  }

  private Tile[] edgeAt(int side) {
    return boundaries.isPeriodic(side / 2) || layout.block().isShared(side / 2, side % 2 == 1)
        ? new Tile[0]
        : Tile.layers(layout, side / 2, side % 2 == 1, 1, false).toArray(Tile[]::new);
  }

  /** Looks at the solution after some of the steps. */
  void review(State state, Step step, double time) {
    if (warned
        || !ghosts.holdsStates()
        || (step.number() + 1) % EVERY != 0
        || !hasRestingVariables()) {
      return;
    }
    ghosts.fill(state, time);
    Arrays.fill(jumps, 0);
    for (int side = 0; side < edges.length; side++) {
      for (Tile edge : edges[side]) {
        for (int n = 0; n < edge.rowCount(); n++) {
          measure(state, side, edge.row(layout, n), edge.from(), edge.to());
        }
      }
    }
    ranks.max(jumps);
    for (int n = 0; n < jumps.length && !warned; n++) {
      int v = resting[n % resting.length], side = n / resting.length;
      warned = jumps[n] > JUMP * state.ranges().size(v);
      if (warned) {
        LOG.warn(
            "At t = {} the side {}_{} holds another {} than its cells have. That variable has no flux, but the scheme lets it through, since the physics allows waves in both directions. If they run one way only, give signed speeds that say so. Otherwise hold the value that the cells take.",
            Words.number(time),
            Grid.axisName(side / 2),
            side % 2 == 0 ? "lower" : "upper",
            physics.conservedVariables().get(v));
      }
    }
  }

  private void measure(State state, int side, int row, int from, int to) {
    int axis = side / 2, outward = side % 2 == 0 ? -1 : 1;
    double[][] inside = state.conserved().row(row);
    double[][] beyond = state.conserved().row(row + outward * layout.rowStep(axis));
    int shift = outward * Layout.indexStep(axis);
    physics.signedSpeeds(axis, inside, slowest, fastest, from, to);
    for (int i = from; i < to; i++) {
      for (int n = 0; n < resting.length && slowest[i] < 0 && fastest[i] > 0; n++) {
        double jump = Math.abs(beyond[resting[n]][i + shift] - inside[resting[n]][i]);
        jumps[side * resting.length + n] = Math.max(jumps[side * resting.length + n], jump);
      }
    }
  }
}
