package kinetic.plugin.stabilisers;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;

/** Offers {@link Positivity} to case files. */
public final class PositivityPlugin extends AbstractPlugin implements StabiliserPlugin {
  private static final Option<Integer> RETRIES =
      Option.integer("retries", "How often a step may be halved when a point stays bad", 0, 40)
          .orElse(8);

  public PositivityPlugin() {
    super(
        "positivity",
        "Keeps every state admissible, with first-order fluxes where needed",
        RETRIES);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    return new Positivity(setup, options.get(RETRIES));
  }
}
