package kinetic.engine.solver.source;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.engine.kernel.Kernels;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Timing;
import kinetic.engine.parallel.Member;

/** One thread's trial of the sources alone over a step, which tells whether they are mild. */
public final class Rehearsal {
  /** The second difference of the rates over a step, as a share of the largest rate. */
  private static final double MOST_BEND = 0.25;

  /** How far a sample may lie from the parabola in time, as a share of the samples' range. */
  private static final double MOST_SURPRISE = 0.02;

  private static final double ROUNDING = 1e-12;

  /** The maxima that are kept for each variable. */
  private static final int BEND = 0, RATE = 1, SIZE = 2, SURPRISE = 3, RANGE = 4, KINDS = 5;

  private final Layout layout;
  private final Tile[] tiles;
  private final Substep step;
  private final ExplicitTry explicit;
  private final SourceJacobian jacobian;
  private final Admissibility admissibility;
  private final Kernels kernels;
  private final Speeds speeds;
  private final double[][] middle;
  private final double[][] end;
  private final double[][] spare;

  /** By variable and kind, and last whether a formula is unresolved. */
  private final double[] maxima;

  @Inject
  Rehearsal(
      Layout layout,
      Member member,
      Substep step,
      SourceJacobian jacobian,
      Admissibility admissibility,
      Kernels kernels) {
    this.layout = layout;
    this.step = step;
    this.jacobian = jacobian;
    this.admissibility = admissibility;
    this.kernels = kernels;
    tiles = Tile.shareOf(layout, member, Tile.NARROW);
    explicit = new ExplicitTry(step, layout, kernels);
    speeds = new Speeds(layout.dimensions());
    middle = layout.newRows(step.rates.length);
    end = layout.newRows(step.rates.length);
    spare = layout.newRows(2);
    maxima = new double[KINDS * step.rates.length + 1];
  }

  /** The speeds that the sources lead to. They are spoilt if a stage would not be admissible. */
  public Speeds speeds() {
    return speeds;
  }

  /** Findings that join by their maxima, for {@link #areMild}. */
  public double[] maxima() {
    return maxima;
  }

  public static boolean areMild(double[] maxima, double length) {
    boolean mild = maxima[maxima.length - 1] == 0;
    for (int at = 0; at < maxima.length - 1; at += KINDS) {
      double rounding = ROUNDING * (maxima[at + SIZE] / length + maxima[at + RATE]);
      mild &= maxima[at + BEND] <= MOST_BEND * maxima[at + RATE] + rounding;
      mild &= maxima[at + SURPRISE] <= MOST_SURPRISE * maxima[at + RANGE] + rounding;
    }
    return mild;
  }

  /** The largest rate at which the sources act on this thread's cells. */
  public double fastestRate(State state, double time) {
    double fastest = 0;
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        aim(state, tile.row(layout, n), time, 0);
        step.evaluate(step.states, 0, step.rates, tile.from(), tile.to());
        jacobian.compute(step.states, step.rates, step.row, time, 0, tile.from(), tile.to());
        fastest = Math.max(fastest, jacobian.fastest(kernels, tile.from(), tile.to()));
      }
    }
    return fastest;
  }

  /** An opaque source is sampled at most {@code sampling} apart. */
  public void run(
      State state, double time, double length, Timing.Dependence dependence, double sampling) {
    speeds.clear();
    Arrays.fill(maxima, 0);
    for (Tile tile : tiles) {
      for (int n = 0; n < tile.rowCount(); n++) {
        aim(state, tile.row(layout, n), time, length);
        tryRow(tile.from(), tile.to());
        if (dependence != Timing.Dependence.NONE) {
          examine(tile.from(), tile.to());
        }
        if (dependence == Timing.Dependence.OPAQUE) {
          sample(2 * (int) Math.max(2, Math.ceil(length / sampling / 2)), tile.from(), tile.to());
        }
      }
    }
  }

  private void aim(State state, int row, double time, double length) {
    step.states = state.conserved().row(row);
    step.row = row;
    step.begin(time, length);
  }

  private void tryRow(int from, int to) {
    explicit.run(from, to);
    admissibility.survey(step.result, speeds, from, to);
    for (int v = 0; v < end.length; v++) {
      explicit.measure(v, spare[0], spare[1], from, to);
      include(v, BEND, spare[0], from, to);
      include(v, RATE, spare[1], from, to);
      include(v, SIZE, step.states[v], from, to);
      kernels.add(end[v], step.states[v], step.length, step.rates[v], from, to);
    }
    // An integrator's first stages are as rough as this one.
    admissibility.survey(end, speeds, from, to);
  }

  private void examine(int from, int to) {
    Timing timing = step.term.timing();
    timing.begin(step.time, step.time + step.length, false);
    step.term.examine(step.states, step.row, from, to);
    for (int i = from; i < to; i++) {
      if (timing.marks(i) != 0) {
        maxima[maxima.length - 1] = 1;
      }
    }
  }

  private void sample(int pieces, int from, int to) {
    step.evaluate(step.states, 0.5, middle, from, to);
    step.evaluate(step.states, 1, end, from, to);
    for (int piece = 1; piece < pieces; piece++) {
      double s = (double) piece / pieces;
      step.evaluate(step.states, s, step.result, from, to);
      for (int v = 0; v < end.length; v++) {
        double[] first = step.rates[v], sample = step.result[v];
        for (int i = from; i < to; i++) {
          double expected =
              4 * s * (1 - s) * (middle[v][i] - first[i])
                  + s * (2 * s - 1) * (end[v][i] - first[i]);
          spare[1][i] = sample[i] - first[i];
          spare[0][i] = spare[1][i] - expected;
        }
        include(v, SURPRISE, spare[0], from, to);
        include(v, RANGE, spare[1], from, to);
      }
    }
  }

  private void include(int variable, int kind, double[] values, int from, int to) {
    double largest = kernels.largest(1, values, from, to);
    if (kind != BEND && kind != RATE) {
      largest = Math.max(largest, kernels.largest(-1, values, from, to));
    }
    maxima[KINDS * variable + kind] = Math.max(maxima[KINDS * variable + kind], largest);
  }
}
