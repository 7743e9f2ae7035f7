package kinetic.plugin.stabilisers;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;

/** Offers {@link MonotonicityLimiter} to case files. */
public final class LimiterPlugin extends AbstractPlugin implements StabiliserPlugin {
  private static final Option<Double> ALPHA =
      Option.number(
              "alpha",
              "How many upwind differences a face value may lie from its point",
              Range.above(0))
          .orElse(2.0);
  private static final Option<Boolean> JOINT =
      Option.flag(
              "joint", "Whether one factor limits all variables, which makes less noise at shocks")
          .orElse(true);

  private static final Option<Double> SMOOTH =
      Option.number(
              "smooth",
              "The relative second difference below which the flow is left alone; 0 limits everywhere",
              Range.atLeast(0))
          .orElse(1e-2);

  public LimiterPlugin() {
    super(
        "limiter",
        "Keeps shocks free of oscillations, and leaves smooth extrema alone",
        ALPHA,
        JOINT,
        SMOOTH);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    return new VectorMonotonicityLimiter(
        setup.physics(), options.get(ALPHA), options.get(JOINT), options.get(SMOOTH));
  }
}
