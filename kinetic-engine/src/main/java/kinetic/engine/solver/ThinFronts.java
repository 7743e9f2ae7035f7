package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.source.CellIntegrator;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns of a reaction front that is too thin for the grid. Transport mixes the two sides of a jump.
 * If the source then turns such a mixture into one of the sides within a step, the grid and not the
 * physics sets the speed of the front. Drag and cooling do not, however stiff.
 */
final class ThinFronts {
  private static final Logger LOG = LoggerFactory.getLogger(ThinFronts.class);

  private static final int EVERY = 16;

  /** A jump between two cells is at least this share of the variable's spread. */
  private static final double JUMP = 0.25;

  /** A mixture may end this share of the jump away from the mixture of the two sides' ends. */
  private static final double MOST_SHIFT = 0.3;

  /** The shares of the upper side. Half and half may be the very state that does not move. */
  private static final double[] MIXTURES = {0.4, 0.6};

  private final Layout layout;
  private final List<String> names;
  private final CellIntegrator integrator;
  private final SourceClock clock;
  private final GhostFiller ghosts;
  private final Ranks ranks;
  private final RowPoints points;
  private final int[] rows;
  private final double[][] work;
  private final double[][] variables;
  private final double[][] sides;
  private final double[][] ends;
  private final Physics physics;
  private final boolean[] isComponent;
  private boolean warned;

  @Inject
  ThinFronts(
      Layout layout,
      Physics physics,
      CellIntegrator integrator,
      SourceClock clock,
      GhostFiller ghosts,
      Ranks ranks) {
    this.layout = layout;
    this.integrator = integrator;
    this.clock = clock;
    this.ghosts = ghosts;
    this.ranks = ranks;
    names = physics.conservedVariables();
    points = new RowPoints(layout);
    rows = layout.cellRows();
    work = layout.newRows(names.size());
    variables = layout.newRows(names.size());
    sides = new double[2][names.size()];
    ends = new double[2][names.size()];
    this.physics = physics;
    isComponent = Couplings.componentsOf(physics);
  }

  /** Looks at the solution after some of the steps, more often at first. */
  void review(State state, Step step, double time) {
    long count = step.number() + 1;
    if (warned || count % Math.clamp(count / 4, 2, EVERY) != 0) {
      return;
    }
    ghosts.fill(state, time);
    integrator.expect(clock.dependence(), step.sampling());
    Optional<Violation> front = Optional.empty();
    int n = 0;
    while (front.isEmpty() && n < rows.length) {
      front = search(state, step, rows[n++]);
    }
    front = Violation.firstOver(ranks, front, layout.rowInGrid(rows[n - 1]));
    if (front.isPresent()) {
      warned = true;
      LOG.warn(
          "At t = {} the source makes a front in {} at {} that is thinner than a cell, so its speed may be wrong. Use more cells until the speed settles, or lower the rate until the front spans a few cells.",
          Words.number(time),
          front.get().quantity(),
          front.get().place());
    }
  }

  private Optional<Violation> search(State state, Step step, int row) {
    double[][] upper = state.conserved().row(row);
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      double[][] lower = state.conserved().row(row - layout.rowStep(axis));
      int shift = Layout.indexStep(axis);
      for (int v = 0; v < upper.length; v++) {
        double least = Math.max(JUMP * state.ranges().spread(v), 1e-3 * state.ranges().size(v));
        for (int i = layout.first(); !isComponent[v] && i < layout.end(row); i++) {
          double jump = Math.abs(upper[v][i] - lower[v][i - shift]);
          if (jump <= least || !isInside(row, axis, i)) {
            continue;
          }
          take(0, lower, i - shift);
          take(1, upper, i);
          if (shift(step, row, v, i) > MOST_SHIFT * Math.max(jump, state.ranges().spread(v) / 2)) {
            String place = Violation.place(points.at(row, 0, i, i + 1), layout.dimensions(), i);
            return Optional.of(new Violation(names.get(v), jump, place, ""));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the lower face of a cell has cells on both sides. */
  private boolean isInside(int row, int axis, int i) {
    int position = axis == 0 ? layout.cell(row, i) : layout.position(row, axis);
    return layout.block().start(axis) + position > 0;
  }

  /**
   * How far the source takes a mixture of two states from the mixture of where it takes them, at
   * the place of the upper one. They mix in the physics' variables, so that no collision heats
   * them.
   */
  private double shift(Step step, int row, int v, int i) {
    for (int side = 0; side < 2; side++) {
      if (!react(step, row, side, i)) {
        return 0;
      }
      physics.toVariables(work, variables, i, i + 1);
      for (int n = 0; n < variables.length; n++) {
        ends[side][n] = variables[n][i];
      }
    }
    double shift = 0;
    for (double share : MIXTURES) {
      if (react(step, row, share, i)) {
        double reached = work[v][i];
        mix(ends, share, i);
        shift = Math.max(shift, Math.abs(reached - work[v][i]));
      }
    }
    return shift;
  }

  private void take(int side, double[][] conserved, int i) {
    physics.toVariables(conserved, variables, i, i + 1);
    for (int v = 0; v < variables.length; v++) {
      sides[side][v] = variables[v][i];
    }
  }

  private boolean react(Step step, int row, double share, int i) {
    mix(sides, share, i);
    return integrator.advance(work, false, row, step.time(), step.length(), i, i + 1);
  }

  private void mix(double[][] pair, double share, int i) {
    for (int v = 0; v < variables.length; v++) {
      variables[v][i] = (1 - share) * pair[0][v] + share * pair[1][v];
    }
    physics.toConserved(variables, work, i, i + 1);
  }
}
