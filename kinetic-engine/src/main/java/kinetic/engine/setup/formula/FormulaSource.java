package kinetic.engine.setup.formula;

import kinetic.api.AbstractPlugin;
import kinetic.api.Option;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.Source;
import kinetic.api.SourcePlugin;

/** The source of a table that names no plugin. */
public final class FormulaSource extends AbstractPlugin implements SourcePlugin {
  private static final Option<Source> RATES =
      Option.rates("Its rate of change, from x, y, z, t and the variables");

  public FormulaSource() {
    super("formula", "Rates of change as formulas; used when no name is given", RATES);
  }

  @Override
  public Source create(Options options, Setup setup) {
    return options.get(RATES);
  }
}
