package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Optional;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;

/**
 * Attempts a step with sources. Mild ones go into the method's own stages, which keeps its order.
 * Others are split off, and solved in each cell to a tolerance, however fast they are.
 */
final class Forcing {
  /** The sources may speed the flow up by this factor on top of the cfl before the transport. */
  private static final double GROWTH_BEFORE = 1.1;

  /** And by this one to the end of the step, from where the next one takes over. */
  private static final double GROWTH_AFTER = 3;

  /** A source that fails in a step this many times shorter fails in any. */
  private static final double HOPELESS = 1 << 12;

  private final Method method;
  private final Coupling coupling;
  private final Splitting splitting;
  private final FluxShape shape;
  private final Passages passages;
  private final StiffBalances balances;
  private double firstLength;

  @Inject
  Forcing(
      Method method,
      Coupling coupling,
      Splitting splitting,
      FluxShape shape,
      Passages passages,
      StiffBalances balances) {
    this.method = method;
    this.coupling = coupling;
    this.splitting = splitting;
    this.shape = shape;
    this.passages = passages;
    this.balances = balances;
  }

  /**
   * As {@link Method#attempt}. It may also plan the step shorter by itself, before any transport.
   *
   * @throws SourceFailure if no step can help
   */
  double attempt(Step step) {
    firstLength = step.shortenings() == 0 ? step.length() : firstLength;
    passages.begin(method.state());
    if (method.takesSources() && !step.isSplit() && attemptCoupled(step)) {
      return step.length();
    }
    coupling.forget();
    step.split();
    advanceFirstHalf(step);
    boolean stands = false;
    try {
      double allowed = method.attempt(step);
      if (allowed == step.length() && method.result().speeds().areAdmissible()) {
        allowed = advanceSecondHalf(step);
      }
      stands = allowed == step.length() && method.result().speeds().areAdmissible();
      return allowed;
    } finally {
      if (!stands) {
        splitting.undo();
      }
    }
  }

  /** Shortens a planned step as its attempt would before the transport, and changes nothing. */
  void foresee(Step step) {
    firstLength = step.length();
    advanceFirstHalf(step);
    splitting.undo();
  }

  /** The solution at the start of a step whose attempt stands. */
  State stateBefore(Step step) {
    return step.isSplit() ? splitting.old() : method.state();
  }

  /** Takes a step that has led to the solution at a time. */
  void review(Step step, double time) {
    if (step.isSplit()) {
      balances.review(method.state(), step, time, splitting.pushes());
    }
  }

  /** Forgets what it knows of the solution. */
  void reset() {
    coupling.forget();
  }

  /** Takes back an attempt that stood. */
  void withdraw(Step step) {
    coupling.forget();
    if (step.isSplit()) {
      splitting.undo();
    }
  }

  private boolean attemptCoupled(Step step) {
    return coupling.isMild(method.state(), step)
        && !outruns(step, coupling.speeds(), GROWTH_BEFORE)
        && method.attempt(step) == step.length()
        && method.result().speeds().areAdmissible()
        && !outruns(step, method.result().speeds(), GROWTH_AFTER)
        && !outruns(step, passages.between(method.state(), method.result()), GROWTH_AFTER)
        && coupling.stayedMild(method.result(), step);
  }

  private void advanceFirstHalf(Step step) {
    while (true) {
      boolean done = splitting.before(step);
      if (done) {
        step.meet(splitting.peak());
        step.meet(shape.speedsBetween(method.state(), step.time()));
        if (!outruns(step, step.speeds(), GROWTH_BEFORE)) {
          return;
        }
      }
      splitting.undo();
      step.plan(done ? shorter(step, step.speeds()) : afterFailure(step), StepLimit.SOURCE);
    }
  }

  private double advanceSecondHalf(Step step) {
    boolean done = splitting.after(step);
    if (done) {
      splitting.peak().include(passages.between(splitting.old(), method.result()));
      if (!outruns(step, splitting.peak(), GROWTH_AFTER)) {
        return step.length();
      }
    }
    step.blame(StepLimit.SOURCE);
    return done ? shorter(step, splitting.peak()) : afterFailure(step);
  }

  /** The geometric mean is right for a speed that grows evenly from rest. */
  private double shorter(Step step, Speeds speeds) {
    double allowed = method.longestStep(speeds), half = step.length() / 2;
    return allowed > half ? allowed : Math.min(half, Math.sqrt(allowed * step.length()));
  }

  private double afterFailure(Step step) {
    if (step.length() * HOPELESS < firstLength || step.time() + step.length() / 4 == step.time()) {
      throw new SourceFailure(splitting.failure());
    }
    return step.length() / 4;
  }

  private boolean outruns(Step step, Speeds speeds, double growth) {
    return step.length() > growth * method.longestStep(speeds);
  }

  /** The sources alone lead out of the admissible states, or cannot be followed. */
  static final class SourceFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    SourceFailure(Optional<Violation> violation) {
      super(
          violation
              .map(SourceFailure::explain)
              .orElse("the source gives a state that is not admissible. Check its formulas."));
    }

    private static String explain(Violation violation) {
      return violation.quantity().isEmpty()
          ? "the source changes too often to be followed at %s. Smooth what switches in it, or set time.max_dt."
              .formatted(violation.place())
          : "by the source alone, %s. Check that it stays finite, and fades where it has nothing left to take."
              .formatted(violation.describe());
    }
  }
}
