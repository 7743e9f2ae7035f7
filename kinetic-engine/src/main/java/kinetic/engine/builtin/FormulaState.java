package kinetic.engine.builtin;

import java.util.List;
import kinetic.api.InitialStatePlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.StateFunction;

/** The state of a table that names no plugin. */
public final class FormulaState implements InitialStatePlugin {
  private static final Option<StateFunction> STATE = Option.state("Its value at x, y, z and t");

  @Override
  public String name() {
    return "formula";
  }

  @Override
  public String description() {
    return "A number or a formula for each variable; used when no name is given";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STATE);
  }

  @Override
  public StateFunction create(Options options, Setup setup) {
    return options.get(STATE);
  }
}
