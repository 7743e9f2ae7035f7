package kinetic.engine.method.relaxation.builtin;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Range;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;
import kinetic.engine.method.relaxation.scheme.LocalWaves;

/** Offers {@link LocalWaves} to case files. */
public final class LocalWavesPlugin extends AbstractPlugin implements StabiliserPlugin {
  public static final String NAME = "local-waves";

  private static final Option<Double> SMOOTH =
      Option.number(
              "smooth",
              "The relative fourth difference below which the flow is left alone",
              Range.above(0))
          .orElse(0.02);

  public LocalWavesPlugin() {
    super(NAME, "Keeps shocks and contacts clean, with two local waves at rough faces", SMOOTH);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    return new LocalWaves(setup.grid(), setup.physics(), options.get(SMOOTH));
  }
}
