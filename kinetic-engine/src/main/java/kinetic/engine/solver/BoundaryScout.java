package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Physics;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.ghost.SideReading;
import kinetic.engine.mesh.ghost.SideTask;

/** One thread's look at what the boundaries will do within a step. */
final class BoundaryScout implements SideTask {
  /** How far a flux may lie from its chord over the step, as a share of its range in the run. */
  private static final double MOST_BEND = 0.005;

  private static final double ROUNDING = 1e-12;

  /** The range comes from this many times that follow no period, and as many on either side. */
  private static final int GLIMPSES = 4;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** The maxima that are kept for each variable. */
  private static final int BEND = 0, RANGE = 1, KINDS = 2;

  private final Physics physics;
  private final Admissibility admissibility;
  private final SideReading reading;
  private final Timing timing;
  private final Speeds speeds;
  private final double[][] conserved;
  private final double[][] first;
  private final double[][] last;
  private final double[][] flux;

  /** By variable and kind. */
  private final double[] maxima;

  private boolean sharp;
  private int pieces;
  private double horizon;

  @Inject
  BoundaryScout(Layout layout, Physics physics, SideReading reading, Kernels kernels) {
    this.physics = physics;
    this.reading = reading;
    int variables = physics.variables().size(), longest = layout.longestLine();
    admissibility = new Admissibility(physics, layout.dimensions(), longest, kernels);
    timing = reading.timing();
    speeds = new Speeds(layout.dimensions());
    conserved = new double[variables][longest];
    first = new double[variables][longest];
    last = new double[variables][longest];
    flux = new double[variables][longest];
    maxima = new double[KINDS * variables];
  }

  Timing timing() {
    return timing;
  }

  /** Those of the samples; spoilt if one is not admissible. */
  Speeds speeds() {
    return speeds;
  }

  /** Findings that join by their maxima, for {@link #areResolved}. */
  double[] maxima() {
    return maxima;
  }

  /** Whether a formula that has been examined needs a shorter interval. */
  boolean isSharp() {
    return sharp;
  }

  /** Clears joined findings for a part of their interval, whose range still counts. */
  static void keepRanges(double[] maxima) {
    for (int at = 0; at < maxima.length; at += KINDS) {
      maxima[at + BEND] = 0;
    }
  }

  static boolean areResolved(double[] maxima) {
    boolean resolved = true;
    for (int at = 0; at < maxima.length; at += KINDS) {
      resolved &= maxima[at + BEND] <= MOST_BEND * maxima[at + RANGE];
    }
    return resolved;
  }

  /** Has the next visits examine the formulas, and perhaps look for the first switch. */
  void beginExamining(double start, double end, boolean searches) {
    timing.begin(start, end, searches);
    pieces = 0;
    sharp = false;
  }

  /** Has the next visits sample the ends of some pieces of a step, in a run up to a horizon. */
  void beginSamples(double start, double end, int pieces, double horizon) {
    timing.begin(start, end, false);
    this.pieces = pieces;
    this.horizon = horizon;
    speeds.clear();
    Arrays.fill(maxima, 0);
  }

  @Override
  public void visit(Boundary.Rule rule, GhostPoints ghosts, int from, int to) {
    reading.examine(rule, ghosts, from, to);
    if (timing.searches()) {
      timing.changesAt(rule.nextChange(Math.nextDown(timing.start())));
    }
    for (int i = from; i < to; i++) {
      sharp |= (timing.marks(i) & (Timing.SHARP | Timing.HIDDEN)) != 0;
    }
    if (pieces == 0) {
      return;
    }
    sample(rule, ghosts, timing.start(), first, from, to);
    sample(rule, ghosts, timing.end(), last, from, to);
    admissibility.survey(conserved, speeds, from, to);
    compare(last, 1, from, to);
    for (int piece = 1; piece < pieces; piece++) {
      double share = (double) piece / pieces;
      sample(
          rule, ghosts, timing.start() + share * (timing.end() - timing.start()), flux, from, to);
      admissibility.survey(conserved, speeds, from, to);
      compare(flux, share, from, to);
    }
    for (int n = 1; n <= GLIMPSES; n++) {
      sample(rule, ghosts, horizon * (n * GOLDEN % 1), flux, from, to);
      compare(flux, Double.NaN, from, to);
      // Those nearby show that the tail of a short pulse does not matter.
      double way = (timing.end() - timing.start()) * (1 << (2 * n));
      sample(rule, ghosts, Math.min(horizon, timing.end() + way), flux, from, to);
      compare(flux, Double.NaN, from, to);
      sample(rule, ghosts, Math.max(0, timing.start() - way), flux, from, to);
      compare(flux, Double.NaN, from, to);
    }
  }

  /** A point that holds no state stands for the cell beside it. */
  private void sample(
      Boundary.Rule rule, GhostPoints ghosts, double time, double[][] out, int from, int to) {
    reading.read(rule, ghosts, time, false, from, to);
    double[][] variables = reading.variables(), edge = null;
    for (int i = from; i < to; i++) {
      if (reading.action(i) != SideReading.Action.HOLD) {
        edge = edge == null ? ghosts.edge(from, to) : edge;
        for (int v = 0; v < variables.length; v++) {
          variables[v][i] = edge[v][i];
        }
      }
    }
    physics.toConserved(variables, conserved, from, to);
    physics.flux(ghosts.axis(), conserved, out, from, to);
  }

  /** Takes the fluxes after a share of the step, which is NaN for a time outside it. */
  private void compare(double[][] fluxes, double share, int from, int to) {
    for (int v = 0; v < fluxes.length; v++) {
      for (int i = from; i < to; i++) {
        double change = fluxes[v][i] - first[v][i];
        include(v, RANGE, Math.abs(change));
        // No shorter step would smooth a front that travels along the side.
        if ((timing.marks(i) & Timing.FRONT) == 0) {
          double bend = Math.abs(change - share * (last[v][i] - first[v][i]));
          include(v, BEND, bend - ROUNDING * Math.abs(first[v][i]));
        }
      }
    }
  }

  private void include(int variable, int kind, double value) {
    if (value > maxima[KINDS * variable + kind] && value < Double.POSITIVE_INFINITY) {
      maxima[KINDS * variable + kind] = value;
    }
  }
}
