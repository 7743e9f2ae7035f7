package kinetic.plugin.euler;

import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Range;

/** Offers {@link Euler} to case files. */
public final class EulerPlugin extends AbstractPlugin implements PhysicsPlugin {
  static final Option<Double> GAMMA =
      Option.number("gamma", "Ratio of specific heats", Range.above(1)).orElse(1.4);

  public EulerPlugin() {
    super("euler", "An ideal gas, with the variables rho, vx, vy, vz and p", GAMMA);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return new VectorEuler(options.get(GAMMA), grid.dimensions());
  }
}
