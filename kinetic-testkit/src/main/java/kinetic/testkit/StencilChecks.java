package kinetic.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import kinetic.api.NonlinearStencil;
import kinetic.api.Stencil;
import kinetic.api.StencilPlugin;
import kinetic.api.WaveWindow;
import kinetic.engine.Simulation;
import kinetic.engine.Stability;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.failure.NumericalFailureException;

/** The contract of a stencil. Values are read as cell means, as conservative differences do. */
record StencilChecks(StencilPlugin plugin, Trials trials) {
  private static final String KEY = "scheme.stencil";
  private static final int STEPS = 300;
  private static final double MOST_GROWTH = 10;

  List<Check> all() {
    return List.of(
        new Check("order", this::order),
        new Check("stability", this::stability),
        new Check("rows", this::rows));
  }

  private Check.Finding order() {
    Stencil stencil = trials.part(plugin::create);
    if (stencil.order() < 1) {
      throw Check.breach("the order has to be at least 1, not %s", stencil.order());
    }
    double[] weights = stencil.weights();
    for (int degree = 0; degree < stencil.order(); degree++) {
      double face = 0;
      double size = 0;
      for (int n = 0; n < weights.length; n++) {
        double upper = stencil.firstPoint() + n;
        double mean =
            (Math.pow(upper, degree + 1) - Math.pow(upper - 1, degree + 1)) / (degree + 1);
        face += weights[n] * mean;
        size += Math.abs(weights[n] * mean);
      }
      int exact = degree == 0 ? 1 : 0;
      if (!(Math.abs(face - exact) <= 1e-10 * size)) {
        throw Check.breach(
            "the weights have order %s, not %s: for x^%s they give %s at the face x = 0, not %s",
            degree, stencil.order(), degree, face, exact);
      }
    }
    return stencil instanceof NonlinearStencil nonlinear
        ? observedOrder(nonlinear)
        : Check.held("%s, exact for polynomials of lower degree", stencil.order());
  }

  /** Takes the finest pair of cell widths whose errors stand clear of rounding. */
  private static Check.Finding observedOrder(NonlinearStencil stencil) {
    double width = 1;
    while (width > 1.0 / 256 && error(stencil, width / 4) > 1e-13) {
      width /= 2;
    }
    double coarse = error(stencil, width);
    double fine = error(stencil, width / 2);
    double order = Math.log(coarse / fine) / Math.log(2);
    if (!(order > stencil.order() - 0.5 || fine < 1e-13)) {
      throw Check.breach(
          "reconstruct has order %s, not %s: for exp(x) its error is %s with cells of %s, and %s with half that",
          Math.round(order * 10) / 10.0, stencil.order(), (float) coarse, width, (float) fine);
    }
    return Check.held(
        "%s, and %s observed on exp(x)", stencil.order(), Math.round(order * 10) / 10.0);
  }

  private static double error(NonlinearStencil stencil, double width) {
    double[][] means = new double[1][stencil.weights().length];
    Arrays.setAll(
        means[0],
        n -> Math.exp((stencil.firstPoint() + n - 1) * width) * Math.expm1(width) / width);
    double[][] face = {{Double.NaN}};
    stencil.reconstruct(new Line(stencil, means), face, 0, 1);
    return Math.abs(face[0][0] - 1);
  }

  private Check.Finding stability() {
    Trials.Trial trial = trials.scalar(KEY);
    double limit = limit(trial);
    if (limit == 0) {
      throw Check.breach(
          "with the default integrator some wave grows at every cfl, so the weights %s from point %s lean downwind",
          Arrays.toString(trials.part(plugin::create).weights()),
          trials.part(plugin::create).firstPoint());
    }
    staysBounded(trial, limit);
    return Check.held("cfl %s with the default integrator", limit);
  }

  static double limit(Trials.Trial trial) {
    try {
      return Stability.of(trial.description(), trial.plugins()).limit();
    } catch (InvalidCaseException e) {
      throw new AssertionError(Trials.problem(e), e);
    }
  }

  /** The limit comes from the weights. A run shows whether the plugin keeps to it. */
  static void staysBounded(Trials.Trial trial, double limit) {
    double cfl = Math.floor(90 * limit) / 100 + 0.001;
    try (Simulation simulation = trial.with("scheme.cfl", cfl).start(1)) {
      while (simulation.steps() < STEPS) {
        simulation.step();
        double largest = Trials.largest(simulation.field("u"));
        if (largest > MOST_GROWTH) {
          throw Check.breach(
              "its weights are stable up to cfl %s, but at cfl %s a jump of height 1 grows to %s in %s steps",
              limit, (float) cfl, (float) largest, simulation.steps());
        }
      }
    } catch (NumericalFailureException e) {
      throw new AssertionError("below its stability limit a run fails: " + e.getMessage(), e);
    }
  }

  private Check.Finding rows() {
    if (!(trials.part(plugin::create) instanceof NonlinearStencil stencil)) {
      return Check.skipped("the engine applies the weights");
    }
    int points = stencil.weights().length;
    double[][] values = {new Random(0).doubles(RowContract.LENGTH + points).toArray()};
    RowContract.check(
        "reconstruct",
        (in, out, from, to) -> stencil.reconstruct(new Line(stencil, in), out, from, to),
        values,
        1,
        i -> Arrays.toString(Arrays.copyOfRange(values[0], i, i + points)));
    return Check.held("every offset and length up to %s", RowContract.LENGTH);
  }

  /** A window on rows that start with the first point of face 0. */
  private static final class Line implements WaveWindow {
    private final int first;
    private final int last;
    private final double[][] rows;

    Line(Stencil stencil, double[][] rows) {
      this.rows = rows;
      first = stencil.firstPoint();
      last = first + stencil.weights().length - 1;
    }

    @Override
    public int axis() {
      return 0;
    }

    @Override
    public double[] row(int variable, int point) {
      if (point < first || point > last) {
        throw Check.breach(
            "reconstruct reads point %s, but its weights span %s to %s", point, first, last);
      }
      return rows[variable];
    }

    @Override
    public int offset(int point) {
      return point - first;
    }
  }
}
