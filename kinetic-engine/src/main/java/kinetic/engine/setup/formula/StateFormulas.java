package kinetic.engine.setup.formula;

import java.util.List;
import kinetic.api.Points;
import kinetic.api.StateFunction;

/** A state given by one formula for each variable. */
public final class StateFormulas implements StateFunction {
  private final Evaluator[] formulas;

  public StateFormulas(List<Program> programs) {
    formulas = programs.stream().map(Program::newEvaluator).toArray(Evaluator[]::new);
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    for (int variable = 0; variable < formulas.length; variable++) {
      formulas[variable].evaluate(points, variables[variable], from, to);
    }
  }
}
