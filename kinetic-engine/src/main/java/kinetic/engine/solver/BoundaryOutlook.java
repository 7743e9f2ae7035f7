package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;

/** What boundaries that change in time will do within a step, over all threads and ranks. */
final class BoundaryOutlook {
  /** A share of the run that is still far above the rounding of its time. */
  private static final double FINEST = 1e-13;

  private final GhostFiller ghosts;
  private final PerThread<BoundaryScout> scouts;
  private final Ranks ranks;
  private final int dimensions;
  private final Speeds speeds;
  private final double[] maxima;
  private final double[] found = new double[2];
  private boolean opaque;

  @Inject
  BoundaryOutlook(Layout layout, GhostFiller ghosts, PerThread<BoundaryScout> scouts, Ranks ranks) {
    this.ghosts = ghosts;
    this.scouts = scouts;
    this.ranks = ranks;
    dimensions = layout.dimensions();
    speeds = new Speeds(dimensions);
    maxima = new double[scouts.get(0).maxima().length];
  }

  /** The last time of an interval before a boundary switches, or else its end. */
  double lastCalm(State state, double start, double end) {
    for (int thread = 0; thread < scouts.size(); thread++) {
      scouts.get(thread).beginSearch(start, end);
    }
    visit(state);
    found[0] = -end;
    found[1] = 0;
    for (int thread = 0; thread < scouts.size(); thread++) {
      Timing timing = scouts.get(thread).timing();
      found[0] = Math.max(found[0], -timing.lastCalm());
      found[1] = timing.dependence() == Timing.Dependence.OPAQUE ? 1 : found[1];
    }
    ranks.max(found);
    opaque = found[1] > 0;
    return -found[0];
  }

  /** Whether a step within that interval follows the boundaries. It finds their {@link #speeds}. */
  boolean follows(State state, Step step) {
    double samples = opaque ? Math.ceil(step.length() / step.sampling()) : 0;
    for (int thread = 0; thread < scouts.size(); thread++) {
      scouts
          .get(thread)
          .beginSamples(step.time(), step.end(), (int) Math.max(4, samples), step.horizon());
    }
    visit(state);
    speeds.clear();
    Arrays.fill(maxima, 0);
    for (int thread = 0; thread < scouts.size(); thread++) {
      speeds.include(scouts.get(thread).speeds());
      Maxima.include(maxima, scouts.get(thread).maxima());
    }
    speeds.join(ranks);
    ranks.max(maxima);
    return speeds.areAdmissible() && BoundaryScout.areResolved(maxima);
  }

  /**
   * The length below which such a step has to do. Samples find a jump or a power of t at any
   * length, while a sharp formula is resolved in the end.
   */
  double shortest(Step step) {
    return BoundaryScout.isSharp(maxima) ? FINEST * step.horizon() : step.sampling();
  }

  Speeds speeds() {
    return speeds;
  }

  private void visit(State state) {
    for (int axis = 0; axis < dimensions; axis++) {
      ghosts.visit(state, axis, 1, scouts);
    }
  }
}
