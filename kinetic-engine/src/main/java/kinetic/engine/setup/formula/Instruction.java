package kinetic.engine.setup.formula;

/** One step of a compiled formula. Its result is known to later steps by its position. */
sealed interface Instruction {
  record Constant(double value) implements Instruction {}

  record Coordinate(int axis) implements Instruction {}

  record Time() implements Instruction {}

  record Variable(int position) implements Instruction {}

  /** An operator with fewer than three operands repeats its last one. */
  record Apply(Operator operator, int a, int b, int c) implements Instruction {}
}
