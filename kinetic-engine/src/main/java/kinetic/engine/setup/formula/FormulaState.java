package kinetic.engine.setup.formula;

import kinetic.api.AbstractPlugin;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** The state of a table that names no plugin. */
public final class FormulaState extends AbstractPlugin implements InitialStatePlugin {
  private static final Option<StateFunction> STATE = Option.state("Its value at x, y, z and t");

  public FormulaState() {
    super("formula", "A number or a formula for each variable; used when no name is given", STATE);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    return options.get(STATE);
  }
}
