package kinetic.plugin.stabilisers;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;

/** Offers {@link FluxLimiter} to case files. */
public final class FluxLimiterPlugin extends AbstractPlugin implements StabiliserPlugin {
  private static final Option<Double> ALPHA =
      Option.number(
              "alpha",
              "How many upwind differences a face value may lie from its point",
              Range.above(0))
          .orElse(1.0);

  public FluxLimiterPlugin() {
    super(
        "flux-limiter",
        "Total-variation limiting of face values; it flattens smooth extrema",
        ALPHA);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    return new FluxLimiter(options.get(ALPHA));
  }
}
