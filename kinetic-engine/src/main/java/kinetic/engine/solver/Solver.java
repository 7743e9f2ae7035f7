package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import kinetic.engine.solver.source.Sources;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/** The time loop: has a step planned and attempted, and accepts or retries it. */
@Singleton
public final class Solver {
  /** Sees each step that stands. It may communicate, since all ranks have the same. */
  public interface Observer {
    void see(State before, State after, double length);
  }

  /** If the diffusivity outgrows a step by more, as beside a hot wall, the step was not stable. */
  private static final double DIFFUSION_GROWTH = 1.5;

  private final Method method;
  private final Planner planner;
  private final @Nullable Forcing forcing;
  private final SourceClock sourceClock;
  private final ThinAxes thinAxes;
  private final FluxShape shape;
  private final Floors floors;
  private final Spin spin;
  private final GhostFiller ghosts;
  private final Survey survey;
  private final Violations violations;
  private final SolidFilling solid;
  private final Warnings warnings;
  private final Horizon horizon;
  private final long cells;
  private final Step step;
  private final Map<StepLimit, long[]> limits = new EnumMap<>(StepLimit.class);
  private final List<Observer> observers = new ArrayList<>();
  private double time;
  private long steps;
  private long retriedSteps;

  @Inject
  Solver(
      Method method,
      Layout layout,
      Planner planner,
      Sources sources,
      Provider<Forcing> forcing,
      SourceClock sourceClock,
      ThinAxes thinAxes,
      FluxShape shape,
      Floors floors,
      Spin spin,
      GhostFiller ghosts,
      Survey survey,
      Violations violations,
      SolidFilling solid,
      Warnings warnings,
      Horizon horizon) {
    this.method = method;
    this.planner = planner;
    this.forcing = sources.all().isEmpty() ? null : forcing.get();
    this.sourceClock = sourceClock;
    this.thinAxes = thinAxes;
    this.shape = shape;
    this.floors = floors;
    this.spin = spin;
    this.ghosts = ghosts;
    this.survey = survey;
    this.violations = violations;
    this.solid = solid;
    this.warnings = warnings;
    this.horizon = horizon;
    step = new Step(layout.dimensions());
    cells = (long) layout.block().cellCount();
    Arrays.stream(StepLimit.values()).forEach(limit -> limits.put(limit, new long[1]));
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
    solid.fill(state());
    survey.of(state());
    floors.measure();
    ghosts.fillAndSurvey(state(), 0);
    shape.start(state(), horizon.end());
    sourceClock.start(state());
    planner.begin(step, steps, time, horizon.end());
    Optional<String> refusal = method.start(step.speeds());
    warnings.start();
    return refusal.or(() -> spin.in(state()));
  }

  /**
   * Goes on from the values in {@link #state()}, which a checkpoint has put there.
   *
   * @return false, with the counters unchanged, if they are not a state to go on from
   */
  public boolean resume(double time, long steps, long retriedSteps, double constantOfMethod) {
    survey.of(state());
    floors.measure();
    if (forcing != null) {
      forcing.reset();
    }
    if (!state().speeds().areAdmissible() || !method.resume(constantOfMethod)) {
      return false;
    }
    this.time = time;
    this.steps = steps;
    this.retriedSteps = retriedSteps;
    return true;
  }

  /**
   * The next step as it would be with no output time before the end, and no gentle start. It warns
   * as that step would.
   */
  public Step foresee() {
    try {
      planner.plan(step, steps, time, Math.max(horizon.end(), Math.nextUp(time)), false);
      method.review(step);
      if (forcing != null && time < horizon.end()) {
        forcing.foresee(step);
      }
    } catch (InadmissibleBoundaryException | Forcing.SourceFailure e) {
      // The run may never get there, and says so if it does.
      planner.begin(step, steps, time, horizon.end());
    }
    return step;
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
    } catch (Forcing.SourceFailure e) {
      throw failure(String.valueOf(e.getMessage()));
    }
  }

  private void advance(double until) {
    planner.plan(step, steps, time, until, true);
    method.review(step);
    for (double allowed = attempt(); allowed < step.length(); allowed = attempt()) {
      warnings.noteRetry(step);
      step.shorten(allowed);
    }
    if (!method.result().speeds().areAdmissible()) {
      throw failure(violations.in(method.result(), time).describe() + ". " + method.advice());
    }
    Optional<String> spinning = spin.in(method.result());
    if (spinning.isPresent()) {
      throw failure(spinning.get());
    }
    State before = forcing == null ? state() : forcing.stateBefore(step);
    for (int n = 0; n < observers.size(); n++) {
      observers.get(n).see(before, method.result(), step.length());
    }
    method.accept();
    floors.settle();
    time = planner.timeAfter(step);
    steps++;
    retriedSteps += step.shortenings() > 0 ? 1 : 0;
    countOf(step.limit())[0]++;
    warnings.review(step, time, retriedSteps);
    if (forcing != null) {
      forcing.review(step, time);
    }
  }

  /** Returns the step's length if it stands, and else a shorter one. */
  private double attempt() {
    requireProgress();
    double allowed = forcing == null ? method.attempt(step) : forcing.attempt(step);
    Speeds reached = method.result().speeds();
    if (allowed < step.length() || !reached.areAdmissible()) {
      return allowed;
    }
    boolean woken = thinAxes.wake(method.result());
    if (!woken && allowed <= DIFFUSION_GROWTH * method.longestStepOfDiffusion(reached)) {
      return allowed;
    }
    if (forcing != null) {
      forcing.withdraw(step);
    }
    return Math.min(allowed / 2, method.longestStep(step.speeds()));
  }

  /** A pulse may take steps that are lost in the rounding of a later time, but waves may not. */
  private void requireProgress() {
    double scale = step.limit().isOfTheFlow() ? step.horizon() : step.time();
    if (planner.timeAfter(step) < step.horizon() && scale + step.length() == scale) {
      throw failure(
          "the time step has shrunk to %s, with a wave speed of %s. %s"
              .formatted(
                  Words.number(step.length()),
                  Words.number(step.speeds().largest()),
                  method.advice()));
    }
  }

  private NumericalFailureException failure(String what) {
    return new NumericalFailureException(
        "Step %s, from t = %s, failed: %s".formatted(steps + 1, Words.number(time), what));
  }

  public void watch(Observer wanted) {
    observers.add(wanted);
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

  /** Takes a checkpoint's counts, by key. The steps that it does not explain go to the waves. */
  public void resumeLimits(Map<String, Long> counts) {
    long others = 0;
    for (StepLimit limit : StepLimit.values()) {
      countOf(limit)[0] = limit == StepLimit.WAVES ? 0 : counts.getOrDefault(limit.key(), 0L);
      others += countOf(limit)[0];
    }
    countOf(StepLimit.WAVES)[0] = steps - others;
  }

  /** How many of the steps had their length set by a limit. */
  public long stepsLimitedBy(StepLimit limit) {
    return countOf(limit)[0];
  }

  private long[] countOf(StepLimit limit) {
    return Objects.requireNonNull(limits.get(limit));
  }
}
