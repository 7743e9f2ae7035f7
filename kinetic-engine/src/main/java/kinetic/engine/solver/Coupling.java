package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.source.Rehearsal;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the sources are mild enough over a step for a method to take them in its stages.
 */
final class Coupling {
  private final double mostRate;

  private final PerThread<Rehearsal> rehearsals;
  private final SourceClock clock;
  private final Team team;
  private final Ranks ranks;
  private final boolean remembers;
  private final Speeds speeds;
  private final double[] maxima;
  private final double[] rates;
  private final IntConsumer rateTask = this::rateShare;
  private final IntConsumer trialTask = this::tryShare;
  private @Nullable State state;
  private @Nullable Step step;
  private double time = Double.NaN;
  private double rate;

  /** The number of the step that starts from the state whose rate is known. */
  private long ratedStep = -1;

  @Inject
  Coupling(
      Layout layout,
      Physics physics,
      Method method,
      PerThread<Rehearsal> rehearsals,
      SourceClock clock,
      Team team,
      Ranks ranks) {
    this.rehearsals = rehearsals;
    this.clock = clock;
    mostRate = method.mostSourceRate();
    this.team = team;
    this.ranks = ranks;
    // Floors change a result after it has been rated.
    remembers = physics.nonNegativeQuantities().isEmpty();
    speeds = new Speeds(layout.dimensions());
    maxima = new double[rehearsals.get(0).maxima().length];
    rates = new double[rehearsals.size()];
  }

  /** If so, it has found the {@link #speeds} that the sources lead to. */
  boolean isMild(State start, Step step) {
    if (!remembers || ratedStep != step.number() || time != step.time()) {
      rate(start, step.number(), step.time());
    }
    if (!(rate * step.length() <= mostRate)) {
      return false;
    }
    state = start;
    this.step = step;
    team.run(trialTask);
    speeds.clear();
    Arrays.fill(maxima, 0);
    for (int thread = 0; thread < rehearsals.size(); thread++) {
      speeds.include(rehearsals.get(thread).speeds());
      Maxima.include(maxima, rehearsals.get(thread).maxima());
    }
    speeds.join(ranks);
    ranks.max(maxima);
    return speeds.areAdmissible() && Rehearsal.areMild(maxima, step.length());
  }

  Speeds speeds() {
    return speeds;
  }

  /** Whether they have not turned stiff on the way to a result, as behind a shock that ignites. */
  boolean stayedMild(State result, Step step) {
    rate(result, step.number() + 1, step.end());
    return rate * step.length() <= 2 * mostRate;
  }

  /** Drops the rate of a state that will not be the solution. */
  void forget() {
    ratedStep = -1;
  }

  private void rate(State rated, long number, double when) {
    state = rated;
    time = when;
    ratedStep = number;
    team.run(rateTask);
    double fastest = 0;
    for (double each : rates) {
      fastest = Math.max(fastest, each);
    }
    rate = ranks.max(fastest);
  }

  private void rateShare(int thread) {
    rates[thread] = rehearsals.get(thread).fastestRate(Objects.requireNonNull(state), time);
  }

  private void tryShare(int thread) {
    Step tried = Objects.requireNonNull(step);
    rehearsals
        .get(thread)
        .run(
            Objects.requireNonNull(state),
            tried.time(),
            tried.length(),
            clock.dependence(),
            tried.sampling());
  }
}
