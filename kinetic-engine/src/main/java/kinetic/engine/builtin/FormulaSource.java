package kinetic.engine.builtin;

import java.util.List;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;

/** The source of a table that names no plugin. */
public final class FormulaSource implements SourcePlugin {
  private static final Option<Source> RATES =
      Option.rates("Its rate of change, from x, y, z, t and the variables");

  @Override
  public String name() {
    return "formula";
  }

  @Override
  public String description() {
    return "Rates of change as formulas; used when no name is given";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RATES);
  }

  @Override
  public Source create(Options options, Setup setup) {
    return options.get(RATES);
  }
}
