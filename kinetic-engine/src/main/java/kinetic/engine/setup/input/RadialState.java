package kinetic.engine.setup.input;

import java.nio.file.Path;
import java.util.Map;
import kinetic.api.AbstractPlugin;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** The state that a CSV file gives against the distance from the origin. */
public final class RadialState extends AbstractPlugin implements InitialStatePlugin {
  private static final Option<Path> FILE =
      Option.file(
          "file",
          "A CSV file with r and the variables; v stands for the radial part of vx, vy, vz");

  public RadialState() {
    super(
        "radial",
        "A profile in a CSV file, interpolated in the distance from the origin",
        FILE,
        Columns.CHOSEN);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    return new RadialProfile(
        options.get(FILE),
        options.get(Columns.CHOSEN).orElse(Map.of()),
        setup.grid(),
        setup.physics());
  }
}
