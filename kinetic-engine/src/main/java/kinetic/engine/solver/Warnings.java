package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import kinetic.engine.solver.source.Sources;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Watches a run for the signs of a wrong or a hopeless answer, and tells of each once. */
final class Warnings {
  private static final Logger LOG = LoggerFactory.getLogger(Warnings.class);

  private static final double MOST_RETRIED = 0.1;

  /** A short run retries a few steps whenever something sets in. */
  private static final int FEW_RETRIES = 5;

  /** A step has collapsed if it stays this far below the mean, with this many steps to go. */
  private static final double COLLAPSE = 1e-3, ENDLESS = 1e5;

  private static final int STREAK = 50;

  /** A boundary or a source may take some hundred short steps for one pulse. */
  private static final int DRIVEN_STREAK = 500;

  private final Method method;
  private final Violations violations;
  private final Backflow backflow;
  private final Leaks leaks;
  private final @Nullable ThinFronts fronts;
  private final @Nullable WallLoads loads;
  private final Contrasts contrasts;
  private final double end;
  private String retriedAt = "";
  private boolean retriedForSource;
  private boolean warnedOfRetries;
  private int shortSteps;
  private boolean warnedOfCollapse;

  @Inject
  Warnings(
      Method method,
      Violations violations,
      Backflow backflow,
      Leaks leaks,
      Sources sources,
      Provider<ThinFronts> fronts,
      Provider<WallLoads> loads,
      Contrasts contrasts,
      Horizon horizon) {
    this.method = method;
    this.violations = violations;
    this.backflow = backflow;
    this.leaks = leaks;
    this.fronts = sources.all().isEmpty() ? null : fronts.get();
    this.loads = sources.all().isEmpty() ? null : loads.get();
    this.contrasts = contrasts;
    end = horizon.end();
  }

  void start() {
    backflow.start(method.state());
    contrasts.review();
    if (loads != null) {
      loads.review(method.state());
    }
  }

  /** Takes a step whose attempt does not stand. */
  void noteRetry(Step step) {
    if (!warnedOfRetries && step.shortenings() == 0) {
      retriedAt = violations.worstPlace(method.result());
      retriedForSource = step.limit() == StepLimit.SOURCE;
    }
  }

  /** Takes a step that has led to the solution at a time. */
  void review(Step step, double time, long retriedSteps) {
    double stepsToGo = (end - time) / step.length();
    reviewRetries(step, time, retriedSteps, stepsToGo);
    reviewLength(step, time, stepsToGo);
    backflow.review(method.state(), step, time, time >= end);
    leaks.review(method.state(), step, time);
    if (fronts != null && step.isSplit()) {
      fronts.review(method.state(), step, time);
    }
  }

  /** A rough start is no reason, so the steps to come count as clean ones. */
  private void reviewRetries(Step step, double time, long retried, double stepsToGo) {
    if (!warnedOfRetries
        && !retriedAt.isEmpty()
        && retried > FEW_RETRIES
        && retried > MOST_RETRIED * (step.number() + 1 + stepsToGo)) {
      warnedOfRetries = true;
      LOG.warn(
          "By t = {}, {} of {} steps were taken again with a shorter length, the last for the state at {}. That costs time, and the flow there may be wrong. {}",
          Words.number(time),
          retried,
          step.number() + 1,
          retriedAt,
          retriedForSource
              ? "Set time.max_dt to the time in which the source acts."
              : "Lower scheme.cfl, and check that the physics' speeds bound its waves.");
    }
  }

  private void reviewLength(Step step, double time, double stepsToGo) {
    double mean = time / (double) (step.number() + 1);
    boolean collapsed =
        step.length() < COLLAPSE * mean && stepsToGo > ENDLESS && step.limit() != StepLimit.MAX_DT;
    shortSteps = collapsed ? shortSteps + 1 : 0;
    if (!warnedOfCollapse && shortSteps >= (step.limit().isOfTheFlow() ? STREAK : DRIVEN_STREAK)) {
      warnedOfCollapse = true;
      LOG.warn(
          "At t = {} the time step has collapsed to {}, from a mean of {}, and the end is {} such steps away. The fastest wave has the speed {}, at {}. {}",
          Words.number(time),
          Words.number(step.length()),
          Words.number(mean),
          Words.number(Math.rint(stepsToGo)),
          Words.number(method.state().speeds().largest()),
          violations.worstPlace(method.state()),
          switch (step.limit()) {
            case SOURCE -> "A source sets the step: check it for a runaway or a rapid switch.";
            case BOUNDARY -> "A boundary sets the step: check what its formulas do at this time.";
            case DIFFUSION ->
                "Diffusion sets the step, as it does where a viscous gas thins out: raise the least density, or let the viscosity fall with the temperature.";
            case WAVES, MAX_DT ->
                "Look there, and at the sides, for a vacuum or a runaway, and raise the least density or weaken what drives it.";
          });
    }
  }
}
