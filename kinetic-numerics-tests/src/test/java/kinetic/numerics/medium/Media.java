package kinetic.numerics.medium;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;

/** The standard problems with fields and equilibria, and what is known of their solutions. */
public final class Media {
  public static final String DEFAULT = "scheme={}", ONE_STEP = "scheme={method='one-step'}";

  private static final double G = 9.81;

  private Media() {}

  public static Simulation solve(String example, String... assignments) {
    return Cases.solve(Cases.example(example, assignments));
  }

  public static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** The value that is farthest from a level, between two places on a line, less that level. */
  public static double peak(Simulation run, String variable, double level, double from, double to) {
    double[] values = run.field(variable);
    return IntStream.range(0, values.length)
        .filter(i -> run.grid().centre(0, i) > from && run.grid().centre(0, i) < to)
        .mapToDouble(i -> values[i] - level)
        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  /** The depth at which a discharge has a head over the bump, on the slow or the fast branch. */
  private static double depth(double x, double discharge, double head, boolean slow) {
    double bed = Math.max(0, 0.2 - 0.05 * (x - 10) * (x - 10));
    double critical = Math.cbrt(discharge * discharge / G), far = slow ? head : 1e-3;
    for (int halving = 0; halving < 60; halving++) {
      double h = (critical + far) / 2;
      if (headOf(h, discharge) + bed > head) {
        far = h;
      } else {
        critical = h;
      }
    }
    return far;
  }

  private static double headOf(double h, double discharge) {
    return h + discharge * discharge / (2 * G * h * h);
  }

  public static double subcriticalDepth(double x) {
    return depth(x, 4.42, headOf(2, 4.42), true);
  }

  public static final double JUMP = 11.66562;

  public static double transcriticalDepth(double x) {
    return x > JUMP
        ? depth(x, 0.18, headOf(0.33, 0.18), true)
        : depth(x, 0.18, 0.2 + 1.5 * Math.cbrt(0.18 * 0.18 / G), x < 10);
  }

  /** The largest relative error of h, in the cells that are more than two away from a place. */
  public static double errorOfDepth(Simulation run, DoubleUnaryOperator exact, double spared) {
    double[] h = run.field("h");
    return IntStream.range(0, h.length)
        .filter(i -> Math.abs(run.grid().centre(0, i) - spared) > 2 * run.grid().spacing(0))
        .mapToDouble(i -> Math.abs(h[i] / exact.applyAsDouble(run.grid().centre(0, i)) - 1))
        .max()
        .orElseThrow();
  }

  /**
   * A run of Thacker's bowl.
   *
   * @param least the least depth after any step
   * @param leak the relative change of the volume
   */
  public record Bowl(double least, double leak, double error, long steps) {
    public static Bowl of(String... assignments) {
      try (Simulation run =
          Simulation.of(Cases.example("thacker", assignments), Plugins.installed(), 1)) {
        double volume = run.totals().get("h"), least = 0;
        while (!run.isFinished()) {
          run.step();
          least = Math.min(least, run.extrema().get("h").least());
        }
        return new Bowl(
            least,
            Math.abs(run.totals().get("h") / volume - 1),
            run.errors().get("h").mean(),
            run.steps());
      }
    }
  }

  /** The bits of all variables at the end. */
  static List<Long> bitsOf(Cluster cluster, Case flow, Plugins plugins, int threads) {
    try (Simulation run = cluster.simulate(flow, plugins, OptionalInt.of(threads))) {
      run.run();
      return bitsOf(run);
    }
  }

  static List<Long> bitsOf(Simulation run) {
    return Arrays.stream(Cases.fields(run))
        .flatMapToDouble(Arrays::stream)
        .mapToObj(Double::doubleToRawLongBits)
        .toList();
  }
}
