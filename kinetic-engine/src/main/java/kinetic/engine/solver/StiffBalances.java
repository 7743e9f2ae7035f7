package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kinetic.api.Physics;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Violation;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.solver.source.Pushes;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Warns if the step sets how fast a flow creeps against a stiff drag. The transport knows nothing
 * of the drag, so for one step it speeds the flow up freely, and moves the other variables with
 * that. A drag of rate k then spreads them (k dt / 2) coth(k dt / 2) times too fast.
 */
final class StiffBalances {
  private static final Logger LOG = LoggerFactory.getLogger(StiffBalances.class);

  /** A push over what is held is k dt. At this value the spreading is 18% too fast. */
  private static final double MOST_PUSH = 1.5;

  /** At this k dt it is 2% too fast. */
  private static final double SAFE_PUSH = 0.5;

  /** Below this share of its variable's size, a push is as faint as that at the tip of a flood. */
  private static final double FAINT = 0.05;

  private static final int STREAK = 8;

  private final List<String> names;
  private final Ranks ranks;
  private final double[] largest;
  private final double[] held;
  private int streak;

  @Inject
  StiffBalances(Physics physics, Ranks ranks) {
    names = physics.conservedVariables();
    this.ranks = ranks;
    largest = new double[names.size()];
    held = new double[names.size()];
  }

  /** Takes a split step that has led to a state, with the pushes that each thread has found. */
  void review(State state, Step step, double time, List<Pushes> found) {
    if (streak == STREAK) {
      return;
    }
    Arrays.fill(largest, 0);
    Arrays.fill(held, 0);
    for (int thread = 0; thread < found.size(); thread++) {
      Maxima.include(largest, found.get(thread).largest());
      Maxima.include(held, found.get(thread).held());
    }
    ranks.max(largest);
    ranks.max(held);
    int v = 0;
    while (v < largest.length
        && !(largest[v] > Math.max(MOST_PUSH * held[v], FAINT * state.ranges().size(v)))) {
      v++;
    }
    streak = v < largest.length ? streak + 1 : 0;
    if (streak == STREAK) {
      double safe = SAFE_PUSH * step.length() * held[v] / largest[v];
      LOG.warn(
          "At t = {} a stiff source holds {} against its flux at {}, so the time step and not the source sets how fast the flow creeps there, which is too fast. Set time.max_dt to about {}, write the slow flow as a diffusion, or use a wall or an obstacle for what is solid.",
          Words.number(time),
          names.get(v),
          place(found, v),
          Words.number(new BigDecimal(safe, new MathContext(1)).doubleValue()));
    }
  }

  private String place(List<Pushes> found, int v) {
    Pushes first = null;
    for (Pushes own : found) {
      if (own.largest()[v] == largest[v] && (first == null || own.cell(v) < first.cell(v))) {
        first = own;
      }
    }
    Optional<Violation> own =
        Optional.ofNullable(first).map(pushes -> new Violation("", 0, pushes.place(v), ""));
    return Violation.firstOver(ranks, own, first == null ? 0 : first.cell(v)).orElseThrow().place();
  }
}
