package kinetic.plugin.stabilisers;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.Stabiliser;
import kinetic.api.StabiliserPlugin;

/** Offers {@link Mood} to case files. */
public final class MoodPlugin extends AbstractPlugin implements StabiliserPlugin {
  private static final Option<Boolean> EXTREMA =
      Option.flag("extrema", "Whether new extrema that are not smooth count as bad").orElse(false);
  private static final Option<Integer> ROUNDS =
      Option.integer("rounds", "How often one step may be taken again", 1, 1000).orElse(20);

  public MoodPlugin() {
    super(
        "mood",
        "Takes a step again, at first order around the points that came out badly",
        EXTREMA,
        ROUNDS);
  }

  @Override
  public Stabiliser create(Options options, Setup setup) {
    return new Mood(
        setup.grid().dimensions(),
        options.get(ROUNDS),
        options.get(EXTREMA) ? new NewExtrema(setup) : null);
  }
}
