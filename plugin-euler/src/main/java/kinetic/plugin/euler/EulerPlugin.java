package kinetic.plugin.euler;

import java.util.List;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Range;

/** Offers {@link Euler} to case files. */
public final class EulerPlugin implements PhysicsPlugin {
  private static final Option<Double> GAMMA =
      Option.number("gamma", "Ratio of specific heats", Range.above(1)).orElse(1.4);

  @Override
  public String name() {
    return "euler";
  }

  @Override
  public String description() {
    return "An ideal gas, with the variables rho, vx, vy, vz and p";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GAMMA);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return new VectorEuler(options.get(GAMMA), grid.dimensions());
  }
}
