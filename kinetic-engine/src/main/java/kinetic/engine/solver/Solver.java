package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import kinetic.api.StateFunction;
import kinetic.api.VectorCode;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.ghost.InadmissibleBoundaryException;
import kinetic.engine.text.Words;

/**
 * The time loop: chooses the length of a step, has the method attempt it, and accepts or retries.
 */
@Singleton
public final class Solver {
  /** A step may grow by this share to land on an output time, which avoids a sliver after it. */
  private static final double LANDING_SLACK = 1e-9;

  /** A source or a boundary may speed the flow up to this multiple of the cfl within one step. */
  private static final double MOST_FORCED_GROWTH = 3;

  /** Sees each step that stands. It may communicate, since all ranks have one or none. */
  public interface Observer {
    void see(State before, State after, double length);
  }

  private final Method method;
  private final GhostFiller ghosts;
  private final Survey survey;
  private final Violations violations;
  private final boolean hasSources;
  private final long cells;
  private final Step step;
  private Observer observer = (_, _, _) -> {};
  private double time;
  private long steps;
  private long retriedSteps;

  @Inject
  Solver(
      Method method,
      Layout layout,
      GhostFiller ghosts,
      Survey survey,
      Violations violations,
      Sources sources) {
    this.method = method;
    this.ghosts = ghosts;
    this.survey = survey;
    this.violations = violations;
    hasSources = !sources.all().isEmpty();
    step = new Step(layout.dimensions());
    cells = (long) layout.block().cellCount();
    VectorCode.expectStep(cells);
  }

  /** Sets the conserved variables from a function at time 0, up to the first violation if any. */
  public Optional<Violation> load(StateFunction initial) {
    return violations.whileLoading(initial, state());
  }

  /**
   * Starts from the state that has been loaded.
   *
   * @return why the method cannot, with the remedy
   * @throws InadmissibleBoundaryException if a boundary holds a state that is not admissible
   */
  public Optional<String> start() {
    survey.of(state());
    beginStep();
    return method.start(step.speeds());
  }

  /**
   * Goes on from the values in {@link #state()}, which a checkpoint has put there.
   *
   * @return false, with the counters unchanged, if they are not a state to go on from
   */
  public boolean resume(double time, long steps, long retriedSteps, double constantOfMethod) {
    survey.of(state());
    if (!state().speeds().areAdmissible() || !method.resume(constantOfMethod)) {
      return false;
    }
    this.time = time;
    this.steps = steps;
    this.retriedSteps = retriedSteps;
    return true;
  }

  /** The speeds with which the next step would begin. It warns as that step would. */
  public Speeds nextSpeeds() {
    beginStep();
    method.review(step);
    return step.speeds();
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

  private void beginStep() {
    step.begin(steps, time, state().speeds(), ghosts.fillAndSurvey(state(), time));
  }

  private void advance(double until) {
    double stable = method.longestStep(nextSpeeds());
    if (steps < 2 && method.startsGently()) {
      stable /= steps == 0 ? 4 : 2;
    }
    double remaining = until - time;
    step.plan(allowedByBoundaries(remaining <= stable * (1 + LANDING_SLACK) ? remaining : stable));
    for (double allowed = attempt(until); allowed < step.length(); allowed = attempt(until)) {
      step.shorten(allowed);
    }
    if (!method.result().speeds().areAdmissible()) {
      throw failure(violations.in(method.result(), time).describe() + ". " + method.advice());
    }
    observer.see(state(), method.result(), step.length());
    method.accept();
    time = step.length() == remaining ? until : time + step.length();
    steps++;
    retriedSteps += step.shortenings() > 0 ? 1 : 0;
  }

  /** Returns the step's length if it stands, and else a shorter one. */
  private double attempt(double until) {
    double length = step.length();
    if (length < until - time && until + length == until) {
      throw failure(
          "the time step has shrunk to %s, with a wave speed of %s. %s"
              .formatted(
                  Words.number(length), Words.number(step.speeds().largest()), method.advice()));
    }
    double allowed = method.attempt(step);
    return allowed == length && hasSources && outruns(method.result().speeds(), length)
        ? length / 2
        : allowed;
  }

  /** Shortens a step during which an inflow starts up, which the present speeds cannot foresee. */
  private double allowedByBoundaries(double wanted) {
    if (!ghosts.holdsStates()) {
      return wanted;
    }
    double length = wanted;
    while (outruns(ghosts.fillAndSurvey(state(), time + length), length)) {
      length /= 2;
    }
    ghosts.fillAndSurvey(state(), time);
    return length;
  }

  private boolean outruns(Speeds speeds, double length) {
    return length > MOST_FORCED_GROWTH * method.longestStep(speeds);
  }

  private NumericalFailureException failure(String what) {
    return new NumericalFailureException(
        "Step %s, from t = %s, failed: %s".formatted(steps + 1, Words.number(time), what));
  }

  public void watch(Observer next) {
    observer = next;
  }

  public State state() {
    return method.state();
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
}
