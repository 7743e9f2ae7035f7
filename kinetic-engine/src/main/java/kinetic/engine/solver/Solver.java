package kinetic.engine.solver;

import java.util.OptionalDouble;
import kinetic.api.StepGuard;
import kinetic.api.VectorCode;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.RowPoints;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.ghost.InadmissibleBoundaryException;
import kinetic.engine.method.relaxation.guard.GuardedStep;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.step.Equilibrium;
import kinetic.engine.method.relaxation.step.Stepper;
import kinetic.engine.method.relaxation.step.Workspace;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds a solution and advances it: chooses lambda and the time step, and accepts or fails a step.
 */
public final class Solver {
  private static final Logger LOG = LoggerFactory.getLogger(Solver.class);

  /** A step may grow by this share to land on an output time, which avoids a sliver after it. */
  private static final double LANDING_SLACK = 1e-9;

  /** A source or a boundary may speed the flow up to this multiple of the cfl within one step. */
  private static final double MOST_FORCED_GROWTH = 3;

  /** Stands in for lambda = 0 where nothing moves, since the Maxwellians divide by it. */
  private static final double SLOWEST_LAMBDA = 1e-100;

  /** Lambda may fall short by this factor before it is worth a warning. */
  private static final double LAMBDA_TOLERANCE = 1.01;

  private final Scheme scheme;
  private final SchemeParts parts;
  private final Workspace workspace;
  private final GhostFiller ghosts;
  private final Stepper stepper;
  private final GuardedStep guarded;
  private final Ranks ranks;
  private final double lambdaOverSpeed;
  private final double crossingRate;
  private final long cells;
  private OptionalDouble fixedLambda;
  private double time;
  private double cellSpeed;
  private long steps;
  private long retriedSteps;
  private boolean warnedOfLambda;

  public Solver(
      Scheme scheme,
      SchemeParts parts,
      Workspace workspace,
      GhostFiller ghosts,
      Stepper stepper,
      GuardedStep guarded,
      Ranks ranks) {
    this.ranks = ranks;
    this.scheme = scheme;
    this.parts = parts;
    this.workspace = workspace;
    this.ghosts = ghosts;
    this.stepper = stepper;
    this.guarded = guarded;
    lambdaOverSpeed = scheme.waves().lambdaOverSpeed();
    crossingRate = scheme.waves().crossingRate(scheme.layout().grid());
    fixedLambda = scheme.lambda();
    cells = (long) scheme.layout().block().cellCount();
    VectorCode.expectStep(cells);
  }

  /**
   * Starts from the conserved variables in {@link #state()}, with the waves in equilibrium.
   *
   * @return the largest speed bound, boundary states included
   * @throws InadmissibleBoundaryException if a boundary holds a state that is not admissible
   */
  public double start() {
    cellSpeed = stepper.survey(state());
    double speed = Math.max(cellSpeed, ghosts.fillAndSurvey(state(), time, 1));
    if (scheme.storesWaves()) {
      // With relaxation, lambda is part of the model and cannot follow the state.
      double lambda = lambdaFor(speed);
      fixedLambda = OptionalDouble.of(lambda);
      Equilibrium equilibrium = new Equilibrium(scheme, parts.physics());
      for (int row : scheme.layout().cellRows()) {
        equilibrium.impose(state(), lambda, row, scheme.layout().first(), scheme.layout().end());
      }
    }
    return speed;
  }

  /**
   * Goes on from the values in {@link #state()}, which a checkpoint has put there.
   *
   * @return false, with the counters unchanged, if they are not a state to go on from
   */
  public boolean resume(double time, long steps, long retriedSteps, double lambdaOfWaves) {
    cellSpeed = stepper.survey(state());
    if (Double.isNaN(cellSpeed) || scheme.storesWaves() != (lambdaOfWaves > 0)) {
      return false;
    }
    this.time = time;
    this.steps = steps;
    this.retriedSteps = retriedSteps;
    if (scheme.storesWaves()) {
      fixedLambda = OptionalDouble.of(lambdaOfWaves);
    }
    return true;
  }

  /** The speed of the stored waves, or 0 if there are none. */
  public double lambdaOfWaves() {
    return scheme.storesWaves() ? fixedLambda.orElseThrow() : 0;
  }

  /** The lambda that the next step would take. It warns as that step would. */
  public double nextLambda() {
    double speed = Math.max(cellSpeed, heldSpeedAt(time));
    warnIfOutgrown(lambdaFor(speed), speed);
    return lambdaFor(speed);
  }

  /** Takes one step, which ends at {@code until} at the latest. */
  public void step(double until) {
    VectorCode.expectStep(cells);
    try {
      advance(until);
    } catch (InadmissibleBoundaryException e) {
      throw failure(
          "a boundary state is not admissible: "
              + e.getMessage()
              + ". Check its formulas for this time.");
    }
  }

  private void advance(double until) {
    double speed = Math.max(cellSpeed, heldSpeedAt(time));
    double lambda = lambdaFor(speed);
    warnIfOutgrown(lambda, speed);
    double remaining = until - time;
    double stable = scheme.cfl() / (lambda * crossingRate);
    double length =
        allowedByBoundaries(remaining <= stable * (1 + LANDING_SLACK) ? remaining : stable);
    int shortenings = 0;
    while (true) {
      if (length < remaining && until + length == until) {
        throw failure(
            "the time step has shrunk to %s, with a wave speed of %s. %s"
                .formatted(Words.number(length), Words.number(speed), advice()));
      }
      workspace.plan(time, length, lambda);
      if (guarded.attempt(speed, shortenings)
          && (parts.sources().isEmpty() || !outruns(guarded.speedAfter(), length))) {
        break;
      }
      length /= 2;
      shortenings++;
    }
    if (!guarded.admissible()) {
      throw failure(findDefect(workspace.result()).describe() + ". " + advice());
    }
    workspace.accept();
    cellSpeed = guarded.speedAfter();
    time = length == remaining ? until : time + length;
    steps++;
    retriedSteps += shortenings > 0 ? 1 : 0;
  }

  /** Shortens a step during which an inflow starts up, which the present speeds cannot foresee. */
  private double allowedByBoundaries(double wanted) {
    if (!ghosts.holdsStates()) {
      return wanted;
    }
    double length = wanted;
    while (outruns(heldSpeedAt(time + length), length)) {
      length /= 2;
    }
    heldSpeedAt(time);
    return length;
  }

  private double heldSpeedAt(double when) {
    return ghosts.fillAndSurvey(state(), when, fixedLambda.orElse(1));
  }

  private boolean outruns(double speed, double length) {
    return lambdaFor(speed) * crossingRate * length > MOST_FORCED_GROWTH * scheme.cfl();
  }

  private double lambdaFor(double speed) {
    return fixedLambda.orElse(Math.max(lambdaOverSpeed * speed, SLOWEST_LAMBDA));
  }

  private void warnIfOutgrown(double lambda, double speed) {
    if (!warnedOfLambda && lambdaOverSpeed * speed > lambda * LAMBDA_TOLERANCE) {
      warnedOfLambda = true;
      LOG.warn(
          "At t = {} the state needs lambda = {}, but lambda is fixed at {}. The run may become unstable; raise scheme.lambda.",
          Words.number(time),
          Words.number(lambdaOverSpeed * speed),
          Words.number(lambda));
    }
  }

  private Violation findDefect(State state) {
    Layout layout = scheme.layout();
    Admissibility admissibility = scheme.newAdmissibility(parts.physics());
    RowPoints points = new RowPoints(layout);
    return Solution.firstDefect(
            layout,
            ranks,
            row ->
                admissibility.firstDefect(
                    state.conserved().row(row),
                    points.at(row, time, layout.first(), layout.end()),
                    layout.first(),
                    layout.end()))
        .orElseThrow();
  }

  private String advice() {
    if (warnedOfLambda) {
      return "The waves are too slow for the flow: try a scheme.lambda well above %s."
          .formatted(Words.number(lambdaOverSpeed * cellSpeed));
    }
    String advice = "Try a scheme.cfl below " + Words.number(scheme.cfl());
    if (parts.guards(StepGuard.Repair.REPLACE_FLUX).length == 0) {
      advice += ", or the default scheme.stabilisers";
    }
    return advice + ".";
  }

  private NumericalFailureException failure(String what) {
    return new NumericalFailureException(
        "Step %s, from t = %s, failed: %s".formatted(steps + 1, Words.number(time), what));
  }

  public State state() {
    return workspace.current();
  }

  public double time() {
    return time;
  }

  public long steps() {
    return steps;
  }

  public long retriedSteps() {
    return retriedSteps;
  }

  public long facesChangedBy(int stabiliser) {
    return stepper.facesChangedBy(stabiliser);
  }

  public long pointsFlaggedBy(int stabiliser) {
    return guarded.pointsFlaggedBy(stabiliser);
  }
}
