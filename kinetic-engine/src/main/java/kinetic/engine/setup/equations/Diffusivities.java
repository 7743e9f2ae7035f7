package kinetic.engine.setup.equations;

import java.util.List;
import java.util.OptionalDouble;
import kinetic.engine.setup.formula.JointFormulas;
import kinetic.engine.setup.formula.Program;

/**
 * The D in div(D grad u), for each conserved variable u.
 *
 * @param constants empty for each that varies
 * @param varying the formulas of those, in their order
 */
public record Diffusivities(List<OptionalDouble> constants, JointFormulas varying) {
  public static Diffusivities of(List<Program> formulas) {
    return new Diffusivities(
        formulas.stream().map(Program::constantValue).toList(),
        JointFormulas.of(
            formulas.stream().filter(each -> each.constantValue().isEmpty()).toList()));
  }

  boolean isZero(int variable) {
    return constants.get(variable).orElse(1) == 0;
  }

  /** Whether anything diffuses. */
  public boolean act() {
    return constants.stream().anyMatch(constant -> constant.orElse(1) != 0);
  }
}
