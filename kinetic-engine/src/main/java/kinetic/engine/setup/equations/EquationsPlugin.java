package kinetic.engine.setup.equations;

import kinetic.api.AbstractPlugin;
import kinetic.api.Grid;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Physics;
import kinetic.api.PhysicsPlugin;

/** The physics that a case writes out itself. */
public final class EquationsPlugin extends AbstractPlugin implements PhysicsPlugin {
  public static final String NAME = "equations";

  private static final Option<Physics> EQUATIONS =
      Option.equations("The variables, and their fluxes and speeds along each axis");

  public EquationsPlugin() {
    super(NAME, "Any conservation laws, as formulas in the case", EQUATIONS);
  }

  @Override
  public Physics create(Options options, Grid grid) {
    return options.get(EQUATIONS);
  }
}
