package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.Segments;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Turns;
import kinetic.engine.mesh.ghost.Boundaries;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.medium.Passengers;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds out whether the flux is convex, and if not, how fast the waves between the states are. One
 * variable is judged on its whole range, at every step. A system is judged once, by whether a speed
 * peaks within a jump of the initial state, or between the extremes of that state and of what the
 * boundaries hold during the run.
 */
@Singleton
final class FluxShape {
  private static final Logger LOG = LoggerFactory.getLogger(FluxShape.class);

  /** Streams of gas that collide are faster in between too, but not by this much on both lines. */
  static final double PEAK = 1.5;

  /** A second difference below this share of the flux is rounding. */
  private static final double ROUNDING = 1e-13;

  /** Boundaries that change are read this often in a run, and after a switch in between. */
  private static final int READINGS = 16;

  private final Layout layout;
  private final Physics physics;
  private final Method method;
  private final Turns turns;
  private final Segments segments;
  private final GhostFiller ghosts;
  private final Provider<BoundaryOutlook> outlook;
  private final Ranks ranks;
  private final Speeds speeds;
  private final Ranges range = new Ranges(1);
  private final Tile[] outside;
  private final int[] rows;
  private final double[][] values = new double[1][Turns.PIECES + 1];
  private final double[][] fluxes = new double[1][Turns.PIECES + 1];
  private final boolean scalar;
  private final boolean[] isComponent;
  private final boolean hasRules;
  private boolean systemTurns;
  private boolean warned;

  @Inject
  FluxShape(
      Layout layout,
      Physics physics,
      Method method,
      Turns turns,
      Segments segments,
      Boundaries boundaries,
      GhostFiller ghosts,
      Provider<BoundaryOutlook> outlook,
      Ranks ranks) {
    this.layout = layout;
    this.physics = physics;
    this.method = method;
    this.turns = turns;
    this.segments = segments;
    this.ghosts = ghosts;
    this.outlook = outlook;
    this.ranks = ranks;
    speeds = new Speeds(layout.dimensions());
    scalar = physics.variables().size() == 1;
    rows = layout.cellRows();
    isComponent = Couplings.componentsOf(physics);
    hasRules = IntStream.range(0, layout.dimensions()).anyMatch(d -> !boundaries.isPeriodic(d));
    outside =
        IntStream.range(0, 2 * layout.dimensions())
            .filter(side -> !boundaries.isPeriodic(side / 2))
            .filter(side -> !layout.block().isShared(side / 2, side % 2 == 1))
            .mapToObj(side -> Tile.layers(layout, side / 2, side % 2 == 1, -1, false))
            .flatMap(List::stream)
            .toArray(Tile[]::new);
  }

  /** Judges a system by its initial state, which a resumed run has had too. */
  void start(State initial, double end) {
    if (!scalar) {
      ghosts.fillKeepingHeld(initial, 0);
      systemTurns =
          ranks.max(sampleFaces(initial, true) ? 1 : 0) > 0 || peaksBetweenExtremes(initial, end);
      for (int axis = 0; axis < layout.dimensions(); axis++) {
        turns.setAlong(axis, systemTurns);
      }
    }
  }

  /**
   * Sets the turns for a step from a state whose held ghost cells are filled.
   *
   * @return the speeds between its states, or zeros where those are no faster than the states
   */
  Speeds speedsBetween(State state, double time) {
    speeds.clear();
    if (scalar) {
      tabulate(state);
    } else if (systemTurns) {
      ghosts.fillKeepingHeld(state, time);
      sampleFaces(state, false);
      speeds.join(ranks);
    }
    if (!warned && speeds.largest() > 0 && !method.takesAnyFlux()) {
      warned = true;
      LOG.warn(
          "At t = {} the flux is not convex between the states of the solution, and this scheme may then settle on shocks that break the entropy condition. Use the default [scheme], or scheme.method = \"one-step\".",
          Words.number(time));
    }
    return speeds;
  }

  private boolean peaksBetweenExtremes(State initial, double end) {
    int evolved = Passengers.of(physics).evolved();
    ExtremeStates extremes = new ExtremeStates(physics.variables().size(), evolved);
    for (int row : rows) {
      extremes.include(initial.conserved().row(row), layout.first(), layout.end(row));
    }
    if (ghosts.areUnsteady()) {
      includeLaterSides(extremes, initial, end);
    }
    includeSides(extremes, initial);
    double[][] states = extremes.join(ranks);
    for (int i = 0; i < 2 * evolved; i++) {
      for (int j = 0; j < i; j++) {
        boolean meet = jumps(states, i, states, j) && agreeFrom(evolved, states, i, j);
        for (int axis = 0; meet && axis < layout.dimensions(); axis++) {
          if (peaks(axis, states, i, states, j)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** States with other fields lie elsewhere for good. */
  private static boolean agreeFrom(int first, double[][] states, int i, int j) {
    return IntStream.range(first, states.length).allMatch(v -> states[v][i] == states[v][j]);
  }

  private void includeLaterSides(ExtremeStates extremes, State initial, double end) {
    BoundaryOutlook sides = outlook.get();
    for (int n = 0; n < READINGS; n++) {
      double until = end * (n + 1) / READINGS;
      double calm = sides.lastCalm(initial, end * n / READINGS, until);
      if (calm < until) {
        // Halfway to the next switch lies within a pulse, however short.
        double after = calm + 16 * Math.ulp(until);
        ghosts.fill(
            initial, after < until ? (after + sides.lastCalm(initial, after, until)) / 2 : after);
        includeSides(extremes, initial);
      }
      ghosts.fill(initial, until);
      includeSides(extremes, initial);
    }
    ghosts.fill(initial, 0);
  }

  private void includeSides(ExtremeStates extremes, State state) {
    for (Tile tile : outside) {
      for (int n = 0; n < tile.rowCount(); n++) {
        extremes.include(state.conserved().row(tile.row(layout, n)), tile.from(), tile.to());
      }
    }
  }

  private void tabulate(State state) {
    range.clear();
    range.include(state.ranges());
    for (Tile tile : outside) {
      for (int n = 0; n < tile.rowCount(); n++) {
        double[] row = state.conserved().row(tile.row(layout, n))[0];
        for (int i = tile.from(); i < tile.to(); i++) {
          range.include(0, row[i], row[i]);
        }
      }
    }
    if (hasRules) {
      range.join(ranks);
    }
    turns.setRange(range.least(0), range.largest(0));
    for (int n = 0; n <= Turns.PIECES; n++) {
      values[0][n] = range.least(0) + range.spread(0) * n / Turns.PIECES;
    }
    for (int axis = 0; axis < layout.dimensions(); axis++) {
      turns.setAlong(axis, countTurns(axis) > 0);
      turns.setSonic(axis, sonicValue(), fluxes[0][1] < fluxes[0][0]);
      if (turns.lieAlong(axis)) {
        double[] slowest = turns.slowest(axis), fastest = turns.fastest(axis);
        physics.signedSpeeds(axis, values, slowest, fastest, 0, Turns.PIECES + 1);
        for (int n = 0; n <= Turns.PIECES; n++) {
          double speed = Math.max(fastest[n], -slowest[n]);
          speeds.include(axis, Double.isFinite(speed) ? speed : 0);
        }
      }
    }
  }

  private int countTurns(int axis) {
    physics.flux(axis, values, fluxes, 0, Turns.PIECES + 1);
    double[] flux = fluxes[0];
    double size = 0;
    for (double value : flux) {
      size = Math.max(size, Math.abs(value));
    }
    // The values of the table are rounded too.
    double swing = Math.abs(flux[Turns.PIECES] - flux[0]) / range.spread(0) * range.size(0);
    double rounding = ROUNDING * (size + swing);
    int[] below = turns.turnsBelow(axis);
    double lastBend = 0;
    for (int n = 1; n < Turns.PIECES; n++) {
      double bend = flux[n - 1] + flux[n + 1] - 2 * flux[n];
      below[n] = below[n - 1];
      if (Math.abs(bend) > rounding) {
        below[n] += lastBend != 0 && lastBend < 0 != bend < 0 ? 1 : 0;
        lastBend = bend;
      }
    }
    below[Turns.PIECES] = below[Turns.PIECES - 1];
    return below[Turns.PIECES];
  }

  /** The value in the last table of fluxes at which the waves stand still, or NaN. */
  private double sonicValue() {
    double[] flux = fluxes[0];
    for (int n = 1; n < Turns.PIECES; n++) {
      double below = flux[n] - flux[n - 1], above = flux[n + 1] - flux[n];
      if (below != 0 && (below < 0 ? above >= 0 : above <= 0)) {
        double share = below / (below - above) - 0.5;
        return values[0][n] + share * range.spread(0) / Turns.PIECES;
      }
    }
    return Double.NaN;
  }

  /** Includes the speeds within all faces, or else looks for a peak among those at large jumps. */
  private boolean sampleFaces(State state, boolean seeksPeak) {
    for (int row : rows) {
      for (int axis = 0; axis < layout.dimensions(); axis++) {
        for (int side = -1; side <= 1; side += 2) {
          if (sampleRow(state, row, axis, side, seeksPeak)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The upper faces are the next cells' lower ones, except at the end of the block. */
  private boolean sampleRow(State state, int row, int axis, int side, boolean seeksPeak) {
    if (side > 0 && axis > 0 && layout.position(row, axis) < layout.cells(axis) - 1) {
      return false;
    }
    double[][] here = state.conserved().row(row);
    double[][] there = state.conserved().row(row + side * layout.rowStep(axis));
    int shift = side * Layout.indexStep(axis);
    for (int i = shift > 0 ? layout.end(row) - 1 : layout.first(); i < layout.end(row); i++) {
      if (seeksPeak) {
        if (jumps(here, i, there, i + shift) && peaks(axis, here, i, there, i + shift)) {
          return true;
        }
      } else if (segments.sample(axis, here, i, there, i + shift)) {
        speeds.include(axis, segments.peak());
      }
    }
    return false;
  }

  /** No speed peaks between states that differ by a fifth or less, or only in their motion. */
  private boolean jumps(double[][] a, int i, double[][] b, int j) {
    for (int v = 0; v < a.length; v++) {
      if (!isComponent[v]
          && 10 * Math.abs(a[v][i] - b[v][j]) > Math.abs(a[v][i]) + Math.abs(b[v][j])) {
        return true;
      }
    }
    return false;
  }

  private boolean peaks(int axis, double[][] a, int i, double[][] b, int j) {
    if (!segments.sample(axis, a, i, b, j) || !(segments.peak() > PEAK * segments.atEnds())) {
      return false;
    }
    segments.sampleInVariables(axis);
    return segments.peak() > PEAK * segments.atEnds();
  }
}
