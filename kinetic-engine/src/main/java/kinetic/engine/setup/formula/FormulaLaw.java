package kinetic.engine.setup.formula;

import java.util.OptionalDouble;
import kinetic.api.Law;

/** A formula of one variable, for one thread. */
public final class FormulaLaw implements Law {
  private final RowFunction function;
  private final OptionalDouble constant;
  private final double[][] given = new double[1][];
  private final double[][] results = new double[1][];

  public FormulaLaw(JointFormulas formula, OptionalDouble constant) {
    function = formula.newFunction();
    this.constant = constant;
  }

  @Override
  public void evaluate(double[] arguments, double[] values, int from, int to) {
    given[0] = arguments;
    results[0] = values;
    function.write(given, results, from, to);
  }

  @Override
  public OptionalDouble constant() {
    return constant;
  }
}
