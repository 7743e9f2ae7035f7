package kinetic.engine.solver;

import jakarta.inject.Inject;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.ghost.GhostFiller;

/**
 * Chooses the start and the length of a step from the waves, the diffusion, the cap, the times at
 * which something switches, and what the boundaries will do. A limit of another kind belongs in
 * {@link #begin}.
 */
final class Planner {
  /** A step may grow by this share to land on an output time, which avoids a sliver after it. */
  private static final double LANDING_SLACK = 1e-9;

  /** Switches that lie within this many roundings of a time are at that time. */
  private static final int ROUNDINGS = 16;

  private static final int MOST_SKIPS = 8;

  private final Method method;
  private final GhostFiller ghosts;
  private final BoundaryOutlook boundaries;
  private final SourceClock sources;
  private final ThinAxes thinAxes;
  private final FluxShape shape;
  private final double longestStep;

  /** Where the planned step leaves the clock, which rounding keeps its own end from. */
  private double arrival;

  private double plannedLength;

  @Inject
  Planner(
      Method method,
      GhostFiller ghosts,
      BoundaryOutlook boundaries,
      SourceClock sources,
      ThinAxes thinAxes,
      FluxShape shape,
      Horizon horizon) {
    this.method = method;
    this.ghosts = ghosts;
    this.boundaries = boundaries;
    this.sources = sources;
    this.thinAxes = thinAxes;
    this.shape = shape;
    longestStep = horizon.longestStep();
  }

  /** Fills the ghost cells, and gives a step its speeds and the length that those allow. */
  void begin(Step step, long number, double time, double until) {
    State state = method.state();
    step.begin(number, time, until);
    step.expect(state.speeds());
    step.expect(ghosts.fillAndSurvey(state, time));
    thinAxes.review(state, time);
    step.expect(shape.speedsBetween(state, time));
    Speeds speeds = step.speeds();
    boolean diffusive = method.longestStepOfDiffusion(speeds) < method.longestStepOfWaves(speeds);
    step.plan(method.longestStep(speeds), diffusive ? StepLimit.DIFFUSION : StepLimit.WAVES);
  }

  /** Plans a step that ends at {@code until} at the latest. */
  void plan(Step step, long number, double time, double until, boolean gently) {
    double start = time;
    for (int skips = 0; ; skips++) {
      begin(step, number, start, until);
      fit(step, gently);
      double ofSources = sources.lastCalm(method.state(), start, step.end());
      double calm =
          ghosts.areUnsteady()
              ? Math.min(ofSources, boundaries.lastCalm(method.state(), start, step.end()))
              : ofSources;
      double margin = marginAt(calm, step);
      if (calm < step.end() && calm - start > margin) {
        land(step, calm, calm == ofSources ? StepLimit.SOURCE : StepLimit.BOUNDARY);
      } else if (calm < step.end() && skips < MOST_SKIPS && calm + 2 * margin < until) {
        // Whatever switches at the very start is taken as it is just after.
        start = calm + margin;
        continue;
      }
      break;
    }
    if (ghosts.areUnsteady()) {
      followBoundaries(step);
    }
  }

  private static double marginAt(double time, Step step) {
    return ROUNDINGS * Math.ulp(Math.max(time, Math.ulp(step.length())));
  }

  private void fit(Step step, boolean gently) {
    double length = step.length();
    if (gently && step.number() < 2 && method.startsGently()) {
      length /= step.number() == 0 ? 4 : 2;
    }
    double remaining = step.horizon() - step.time(), allowed = Math.min(length, longestStep);
    boolean arrives = remaining <= allowed * (1 + LANDING_SLACK);
    plannedLength = arrives ? remaining : allowed;
    step.plan(plannedLength, longestStep < length ? StepLimit.MAX_DT : step.limit());
    arrival = arrives ? step.horizon() : step.end();
  }

  /** The step ends just before the switch, since a method may evaluate things at its very end. */
  private void land(Step step, double calm, StepLimit cause) {
    double length = calm - step.time();
    while (step.time() + length > calm) {
      length = Math.nextDown(length);
    }
    boolean arrives = step.horizon() - calm <= 4 * marginAt(calm, step);
    arrival = arrives ? step.horizon() : calm;
    plannedLength = length;
    step.plan(length, arrives ? step.limit() : cause);
  }

  /** The speeds of the held states over the step count as much as those of the cells. */
  private void followBoundaries(Step step) {
    State state = method.state();
    for (double wanted = step.length(); ; wanted = step.length() / 2) {
      double length = boundaries.longestFollowed(state, step, wanted);
      if (length < step.length()) {
        step.plan(length, StepLimit.BOUNDARY);
      }
      if (!boundaries.speeds().areAdmissible()) {
        // This names the state and its place, if it lasts to the end of the step.
        ghosts.fillAndSurvey(state, step.end());
        ghosts.fillAndSurvey(state, step.time());
        return;
      }
      double allowed = method.longestStep(boundaries.speeds());
      if (allowed > length / 2) {
        step.expect(boundaries.speeds());
        if (allowed * (1 + LANDING_SLACK) < length) {
          // A held state that diffuses a little faster does not change what the step is short for.
          step.plan(
              allowed, step.limit() == StepLimit.DIFFUSION ? step.limit() : StepLimit.BOUNDARY);
        }
        return;
      }
    }
  }

  /** The time after the last step that was planned, with the length that it has got. */
  double timeAfter(Step step) {
    return step.length() == plannedLength ? arrival : step.end();
  }
}
