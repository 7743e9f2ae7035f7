package kinetic.engine.setup.formula;

import java.util.List;
import java.util.Optional;
import kinetic.api.PartialState;
import kinetic.api.Points;
import org.jspecify.annotations.Nullable;

/** A state given by formulas for some of the variables. */
public final class PartialFormulas implements PartialState {
  private final @Nullable Evaluator[] formulas;

  public PartialFormulas(List<Optional<Program>> programs) {
    formulas = new Evaluator[programs.size()];
    for (int variable = 0; variable < formulas.length; variable++) {
      formulas[variable] = programs.get(variable).map(Program::newEvaluator).orElse(null);
    }
  }

  @Override
  public boolean gives(int variable) {
    return formulas[variable] != null;
  }

  @Override
  public void evaluate(Points points, double[][] variables, int from, int to) {
    for (int variable = 0; variable < formulas.length; variable++) {
      Evaluator formula = formulas[variable];
      if (formula != null) {
        formula.evaluate(points, variables[variable], from, to);
      }
    }
  }
}
