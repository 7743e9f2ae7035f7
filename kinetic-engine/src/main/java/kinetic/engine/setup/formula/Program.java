package kinetic.engine.setup.formula;

import java.util.List;
import java.util.OptionalDouble;

/** A compiled formula: a straight list of arithmetic steps, so it can neither loop nor run code. */
public final class Program {
  private final List<Instruction> instructions;
  private final int result;

  Program(List<Instruction> instructions, int result) {
    this.instructions = List.copyOf(instructions);
    this.result = result;
  }

  /**
   * Compiles a formula.
   *
   * @throws FormulaException if it cannot be understood
   */
  public static Program parse(String text, Scope scope) {
    return Parser.parse(text, scope);
  }

  public static Program constant(double value) {
    return new Program(List.of(new Instruction.Constant(value)), 0);
  }

  /** The value, if it depends on no input. */
  public OptionalDouble constantValue() {
    return instructions.get(result) instanceof Instruction.Constant(double value)
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  /** The instructions that the value depends on. The last one gives it. */
  List<Instruction> needed() {
    return Instruction.neededFor(result, instructions);
  }

  /** An evaluator for one thread. */
  public Evaluator newEvaluator() {
    return new Evaluator(instructions, result);
  }

  public boolean dependsOnTime() {
    return instructions.contains(new Instruction.Time());
  }
}
