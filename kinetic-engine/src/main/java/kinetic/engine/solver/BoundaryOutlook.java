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

  /** Below the distance of the samples, a step closes in on a jump by this factor. */
  private static final int CLOSEST = 256;

  private static final int FEWEST_PIECES = 4;

  private final GhostFiller ghosts;
  private final PerThread<BoundaryScout> scouts;
  private final Ranks ranks;
  private final int dimensions;
  private final Speeds speeds;
  private final double[] maxima;
  private final double[] found = new double[3];
  private boolean opaque;
  private boolean sharp;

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
    Arrays.fill(maxima, 0);
    return examine(state, start, end, true);
  }

  /**
   * How long a step may be for its stages to follow the boundaries, at most as long as wanted and
   * within that interval. It finds their {@link #speeds} over it.
   */
  double longestFollowed(State state, Step step, double wanted) {
    double length = wanted, start = step.time();
    examine(state, start, start + length, false);
    while (sharp && length > FINEST * step.horizon()) {
      length /= 2;
      examine(state, start, start + length, false);
    }
    while (!samplesAgree(state, step, start, start + length)) {
      if (length < step.sampling()) {
        return besideJump(state, step, length);
      }
      length /= 2;
    }
    return length;
  }

  /** A single jump gets a tiny step of its own. Noise jumps in any step, and is let be. */
  private double besideJump(State state, Step step, double length) {
    double start = step.time(), tiny = Math.max(length / CLOSEST, FINEST * step.horizon());
    for (double shorter = length / 2; shorter >= tiny; shorter /= 2) {
      if (samplesAgree(state, step, start, start + shorter)) {
        return shorter;
      }
    }
    boolean single = tiny < length && samplesAgree(state, step, start + tiny, start + length);
    double chosen = single ? tiny : length;
    samplesAgree(state, step, start, start + chosen);
    return chosen;
  }

  /** They are spoilt if a state is not admissible. */
  Speeds speeds() {
    return speeds;
  }

  private double examine(State state, double start, double end, boolean searches) {
    for (int thread = 0; thread < scouts.size(); thread++) {
      scouts.get(thread).beginExamining(start, end, searches);
    }
    visit(state);
    Arrays.fill(found, Double.NEGATIVE_INFINITY);
    for (int thread = 0; thread < scouts.size(); thread++) {
      Timing timing = scouts.get(thread).timing();
      found[0] = Math.max(found[0], -timing.lastCalm());
      found[1] = timing.dependence() == Timing.Dependence.OPAQUE ? 1 : found[1];
      found[2] = scouts.get(thread).isSharp() ? 1 : found[2];
    }
    ranks.max(found);
    opaque = found[1] > 0;
    sharp = found[2] > 0;
    return -found[0];
  }

  private boolean samplesAgree(State state, Step step, double start, double end) {
    int pieces =
        (int) Math.max(FEWEST_PIECES, opaque ? Math.ceil((end - start) / step.sampling()) : 0);
    for (int thread = 0; thread < scouts.size(); thread++) {
      scouts.get(thread).beginSamples(start, end, pieces, step.horizon());
    }
    visit(state);
    speeds.clear();
    BoundaryScout.keepRanges(maxima);
    for (int thread = 0; thread < scouts.size(); thread++) {
      speeds.include(scouts.get(thread).speeds());
      Maxima.include(maxima, scouts.get(thread).maxima());
    }
    speeds.join(ranks);
    ranks.max(maxima);
    return speeds.areAdmissible() && BoundaryScout.areResolved(maxima);
  }

  private void visit(State state) {
    for (int axis = 0; axis < dimensions; axis++) {
      ghosts.visit(state, axis, 1, scouts);
    }
  }
}
