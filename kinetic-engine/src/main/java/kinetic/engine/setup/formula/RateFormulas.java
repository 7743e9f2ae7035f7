package kinetic.engine.setup.formula;

import java.util.List;
import kinetic.api.Physics;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.api.Source;

/**
 * A source given by one formula of position, time and the variables for each conserved variable.
 */
public final class RateFormulas implements Source {
  private final Physics physics;
  private final Evaluator[] formulas;
  private final ScratchRows variableRows;
  private final ScratchRows rateRow = new ScratchRows(1);

  public RateFormulas(List<Program> programs, Physics physics) {
    this.physics = physics;
    formulas = programs.stream().map(Program::newEvaluator).toArray(Evaluator[]::new);
    variableRows = new ScratchRows(formulas.length);
  }

  @Override
  public void add(Points points, double[][] conserved, double[][] rates, int from, int to) {
    double[][] variables = variableRows.get(to);
    double[] rate = rateRow.get(to)[0];
    physics.toVariables(conserved, variables, from, to);
    for (int variable = 0; variable < formulas.length; variable++) {
      formulas[variable].evaluate(points, variables, rate, from, to);
      double[] sum = rates[variable];
      for (int i = from; i < to; i++) {
        sum[i] += rate[i];
      }
    }
  }
}
