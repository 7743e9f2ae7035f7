package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.Timing;

/**
 * Solves {@code du/dt = S} in each cell of a row by itself. A cell tries an explicit step, then an
 * exponential one, and then the two halves of the interval. Neighbours that fail together go on
 * together, so sources still get rows, and no cell's result depends on another's.
 */
public final class CellIntegrator {
  /** Errors below this share of a variable are rounding. */
  private static final double ROUNDING = 1e-12, TINY = 1e-280;

  /** The most halvings, which leave room for a pulse at the time's own rounding. */
  private static final int DEEPEST = 80;

  /** A cell that needs more tries than these is left to a shorter step. */
  private static final int MOST_TRIES = 20_000;

  /**
   * A source that switches with the state, like dry friction, can flip for ever. After this many
   * misses, a cell in which the source is not stiff goes on at this depth, with the error of that.
   */
  private static final int PATIENCE = 200, CHATTER_DEPTH = 7;

  /** A rate times an interval below this is slow; above the other, the variable is stiff. */
  private static final double SLOW = 0.01, STIFF = 0.15;

  private enum Stage {
    /** A formula switches or is sharp within the interval. */
    UNRESOLVED,
    OPEN,
    INACCURATE,
    DONE,
    FAILED
  }

  private final Substep step;
  private final ExplicitTry explicit;
  private final ExponentialTry exponential;
  private final Admissibility admissibility;
  private final Speeds peak;
  private final double[][] origins;
  private final double[][] floors;
  private final Stage[] stages;
  private final int[] tries;
  private final int[] stops;
  private final int[] misses;
  private final long[] stiffVariables;
  private final boolean[] accurate;
  private final boolean[] admissible;
  private Timing.Dependence dependence = Timing.Dependence.NONE;
  private double longestSampled;

  @Inject
  CellIntegrator(
      Layout layout,
      Substep step,
      SourceJacobian jacobian,
      Admissibility admissibility,
      Kernels kernels) {
    this.step = step;
    this.admissibility = admissibility;
    explicit = new ExplicitTry(step, layout, kernels);
    exponential = new ExponentialTry(step, jacobian, layout);
    peak = new Speeds(layout.dimensions());
    origins = layout.newRows(step.rates.length);
    floors = layout.newRows(step.rates.length);
    stages = new Stage[layout.rowLength()];
    tries = new int[layout.rowLength()];
    stops = new int[layout.rowLength()];
    misses = new int[layout.rowLength()];
    stiffVariables = new long[layout.rowLength()];
    accurate = new boolean[layout.rowLength()];
    admissible = new boolean[layout.rowLength()];
  }

  /** Says how the sources depend on time, and how far apart an opaque one's samples may lie. */
  public void expect(Timing.Dependence dependence, double sampling) {
    this.dependence = dependence;
    longestSampled =
        dependence == Timing.Dependence.OPAQUE ? 2 * sampling : Double.POSITIVE_INFINITY;
  }

  /** The rows of the constant rate that {@link #advance} can add. */
  double[][] drift() {
    return step.drift;
  }

  /** Advances a range in place, and returns whether no cell has {@link #failed}. */
  public boolean advance(
      double[][] u, boolean drifts, int row, double time, double length, int from, int to) {
    step.states = u;
    step.drifts = drifts;
    step.row = row;
    peak.clear();
    for (int v = 0; v < u.length; v++) {
      double[] origin = origins[v], floor = floors[v];
      System.arraycopy(u[v], from, origin, from, to - from);
      for (int i = from; i < to; i++) {
        floor[i] = ROUNDING * Math.abs(origin[i]) + TINY;
      }
    }
    Arrays.fill(tries, from, to, 0);
    Arrays.fill(stops, from, to, 0);
    Arrays.fill(misses, from, to, 0);
    Arrays.fill(stiffVariables, from, to, 0);
    advance(time, length, 0, from, to);
    return next(Stage.FAILED, from, to) == to;
  }

  /** Whether a cell was left on the way, since it turned inadmissible or took too long. */
  boolean failed(int i) {
    return stages[i] == Stage.FAILED;
  }

  /** The states that the failed cells would have gone on to. */
  double[][] refused() {
    return step.result;
  }

  /** A bit for each variable on which the source acted fast, when the cell began. */
  long stiffVariables(int i) {
    return stiffVariables[i];
  }

  /** The speeds of the states on the way, which may have passed by the end. */
  Speeds peak() {
    return peak;
  }

  private void advance(double time, double length, int depth, int from, int to) {
    boolean finest = depth == DEEPEST;
    step.begin(time, length);
    open(finest || time + length / 4 == time, from, to);
    for (int a = next(Stage.OPEN, from, to); a < to; a = next(Stage.OPEN, a, to)) {
      tryExplicit(depth, finest, a, end(a, to));
    }
    for (int a = next(Stage.INACCURATE, from, to); a < to; a = next(Stage.INACCURATE, a, to)) {
      tryExponential(depth, finest, a, end(a, to));
    }
    int a = next(Stage.UNRESOLVED, from, to);
    while (a < to) {
      int b = end(a, to);
      advance(time, length / 2, depth + 1, a, b);
      int c = next(Stage.DONE, a, b);
      while (c < b) {
        int d = end(c, b);
        advance(time + length / 2, length / 2, depth + 1, c, d);
        c = next(Stage.DONE, d, b);
      }
      a = next(Stage.UNRESOLVED, b, to);
    }
  }

  /** An instant is an interval that the time's own rounding cannot divide. */
  private void open(boolean instant, int from, int to) {
    boolean sampled = instant || step.length <= longestSampled;
    Arrays.fill(stages, from, to, sampled ? Stage.OPEN : Stage.UNRESOLVED);
    if (sampled && !instant && dependence != Timing.Dependence.NONE) {
      Timing timing = step.term.timing();
      timing.begin(step.time, step.time + step.length, false);
      step.term.examine(step.states, step.row, from, to);
      for (int i = from; i < to; i++) {
        stages[i] = timing.marks(i) == 0 ? Stage.OPEN : Stage.UNRESOLVED;
      }
    }
    for (int i = from; i < to; i++) {
      if (++tries[i] > MOST_TRIES) {
        stages[i] = Stage.FAILED;
        copyCell(step.states, step.result, i);
      }
    }
  }

  private void tryExplicit(int depth, boolean finest, int from, int to) {
    explicit.run(from, to);
    Arrays.fill(accurate, from, to, true);
    explicit.judge(floors, accurate, from, to);
    for (int i = from; finest && i < to; i++) {
      accurate[i] = true;
    }
    conclude(depth, Stage.INACCURATE, from, to);
  }

  private void tryExponential(int depth, boolean finest, int from, int to) {
    exponential.linearise(dependence != Timing.Dependence.NONE, from, to);
    for (int i = from; i < to; i++) {
      if (depth == 0) {
        markStiff(i);
      }
      // The explicit result is still there.
      accurate[i] = chatters(depth, i) || exponential.run(origins, floors, i) || finest;
    }
    conclude(depth, finest ? Stage.FAILED : Stage.UNRESOLVED, from, to);
  }

  /** What samples find in time is more likely a train of pulses than noise, and gets longer. */
  private boolean chatters(int depth, int i) {
    boolean sampled = dependence == Timing.Dependence.OPAQUE && exponential.changesInTime(i);
    return ++misses[i] > (sampled ? MOST_TRIES / 4 : PATIENCE)
        && depth >= CHATTER_DEPTH
        && exponential.rate(i) * step.length < SLOW;
  }

  private void markStiff(int i) {
    for (int v = 0; v < origins.length; v++) {
      if (exponential.rate(v, i) * step.length > STIFF) {
        stiffVariables[i] |= bitOf(v);
      }
    }
  }

  static long bitOf(int variable) {
    return 1L << Math.min(variable, Long.SIZE - 1);
  }

  /** Takes the results that are accurate and admissible. */
  private void conclude(int depth, Stage otherwise, int from, int to) {
    admissibility.classify(step.result, admissible, from, to);
    for (int i = from; i < to; i++) {
      stages[i] = accurate[i] && admissible[i] ? Stage.DONE : otherwise;
      if (accurate[i] && !admissible[i] && isRounding(i)) {
        // A decay stops once on each level. A source that keeps pushing is at fault.
        stages[i] = ++stops[i] > 4 * DEEPEST ? Stage.FAILED : Stage.DONE;
        if (stages[i] == Stage.DONE) {
          copyCell(step.states, step.result, i);
        }
      }
    }
    int a = next(Stage.DONE, from, to);
    while (a < to) {
      int b = end(a, to);
      for (int v = 0; v < origins.length; v++) {
        System.arraycopy(step.result[v], a, step.states[v], a, b - a);
      }
      if (depth > 0) {
        admissibility.survey(step.states, peak, a, b);
      }
      a = next(Stage.DONE, b, to);
    }
  }

  /** A decay toward the edge of the admissible states stops where rounding would cross it. */
  private boolean isRounding(int i) {
    boolean rounding = true;
    for (int v = 0; v < origins.length; v++) {
      double value = step.states[v][i];
      rounding &= Math.abs(step.result[v][i] - value) <= 4 * Math.ulp(value) + TINY;
    }
    return rounding;
  }

  private static void copyCell(double[][] source, double[][] target, int i) {
    for (int v = 0; v < source.length; v++) {
      target[v][i] = source[v][i];
    }
  }

  private int next(Stage stage, int from, int to) {
    int i = from;
    while (i < to && stages[i] != stage) {
      i++;
    }
    return i;
  }

  /** The end of the run of cells that are at the stage of the first. */
  private int end(int first, int to) {
    int i = first;
    while (i < to && stages[i] == stages[first]) {
      i++;
    }
    return i;
  }
}
