package kinetic.engine.setup.formula;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import kinetic.engine.mesh.medium.Profile;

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

  /** The fields that it reads, and their derivatives. */
  public List<Profile> profiles() {
    return instructions.stream()
        .flatMap(
            each ->
                each instanceof Instruction.Sampled(Profile read)
                    ? Stream.of(read)
                    : Stream.empty())
        .distinct()
        .toList();
  }

  /** The same formula, which finds each of its {@link #profiles} among the variables. */
  public Program withProfilesAt(ToIntFunction<Profile> position) {
    return new Program(
        instructions.stream()
            .map(
                each ->
                    each instanceof Instruction.Sampled(Profile read)
                        ? new Instruction.Variable(position.applyAsInt(read))
                        : each)
            .toList(),
        result);
  }

  public boolean dependsOnTime() {
    return instructions.contains(new Instruction.Time());
  }
}
