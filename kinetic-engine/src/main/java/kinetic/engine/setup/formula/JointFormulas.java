package kinetic.engine.setup.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kinetic.api.Grid;
import kinetic.api.Points;
import org.jspecify.annotations.Nullable;

/**
 * Formulas of the variables alone that are needed together, as the entries of a flux are. They run
 * in every stage of a step, so they share their common terms and become one compiled loop.
 */
public final class JointFormulas {
  /** Up to here, a whole or a half power is a few products, which cost far less than pow. */
  private static final int HIGHEST_PRODUCT = 16;

  private record Nowhere(double time) implements Points {
    @Override
    public double[] coordinate(int axis) {
      throw new IllegalStateException("These formulas depend on the variables alone");
    }
  }

  private static final Points NOWHERE = new Nowhere(Double.NaN);

  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Instruction, Integer> positions = new HashMap<>();
  private final List<Integer> results = new ArrayList<>();
  private @Nullable RowFunction loop;

  private JointFormulas() {}

  /** Joins formulas of which none has a {@link #placeOrTimeIn} it. */
  public static JointFormulas of(List<Program> programs) {
    JointFormulas joint = new JointFormulas();
    programs.forEach(program -> joint.results.add(joint.include(program)));
    return joint;
  }

  /** The one formula max(-lower, upper), which is the largest size between the two. */
  public static JointFormulas largestSize(Program lower, Program upper) {
    JointFormulas joint = new JointFormulas();
    int low = joint.include(lower);
    int negated = joint.apply(Operator.NEGATE, low, low);
    joint.results.add(joint.apply(Operator.MAX, negated, joint.include(upper)));
    return joint;
  }

  /** The name of a coordinate or of the time, if a formula depends on one. */
  public static Optional<String> placeOrTimeIn(Program program) {
    for (Instruction instruction : program.needed()) {
      if (instruction instanceof Instruction.Coordinate(int axis)) {
        return Optional.of(Grid.axisName(axis));
      }
      if (instruction instanceof Instruction.Time) {
        return Optional.of("t");
      }
    }
    return Optional.empty();
  }

  /** Whether a formula is a comparison or a logical operation, and so only 1 or 0. */
  public static boolean isCondition(Program program) {
    return program.needed().getLast() instanceof Instruction.Apply last
        && (Operator.COMPARISONS.contains(last.operator())
            || List.of(Operator.AND, Operator.OR, Operator.NOT).contains(last.operator()));
  }

  private int include(Program program) {
    List<Integer> moved = new ArrayList<>();
    for (Instruction instruction : program.needed()) {
      moved.add(
          switch (instruction) {
            case Instruction.Apply(Operator operator, int a, int b, int _)
                when operator == Operator.POWER ->
                power(moved.get(a), moved.get(b));
            case Instruction.Apply(Operator operator, int a, int b, int c) ->
                emit(new Instruction.Apply(operator, moved.get(a), moved.get(b), moved.get(c)));
            default -> emit(instruction);
          });
    }
    return moved.getLast();
  }

  private int power(int base, int exponent) {
    if (instructions.get(exponent) instanceof Instruction.Constant(double value)
        && value != 0
        && Math.abs(value) <= HIGHEST_PRODUCT
        && 2 * value == Math.rint(2 * value)) {
      int product = halfPowers(base, (int) Math.abs(2 * value));
      return value > 0
          ? product
          : apply(Operator.DIVIDE, emit(new Instruction.Constant(1)), product);
    }
    return apply(Operator.POWER, base, exponent);
  }

  private int halfPowers(int base, int halves) {
    if (halves <= 2) {
      return halves == 2 ? base : apply(Operator.SQRT, base, base);
    }
    int first = Integer.highestOneBit(halves - 1);
    return apply(Operator.MULTIPLY, halfPowers(base, first), halfPowers(base, halves - first));
  }

  private int apply(Operator operator, int a, int b) {
    return emit(new Instruction.Apply(operator, a, b, b));
  }

  private int emit(Instruction instruction) {
    return positions.computeIfAbsent(
        instruction,
        _ -> {
          instructions.add(instruction);
          return instructions.size() - 1;
        });
  }

  /** The function for one thread. All threads share a loop, so that the JVM compiles it once. */
  public synchronized RowFunction newFunction() {
    if (!LoopWriter.fits(instructions, results)) {
      return interpreted();
    }
    if (loop == null) {
      loop = LoopWriter.load(instructions, results);
    }
    return loop;
  }

  /** Has the bits that a loop would have. */
  private RowFunction interpreted() {
    Evaluator[] evaluators =
        results.stream()
            .map(result -> Instruction.neededFor(result, instructions))
            .map(needed -> new Evaluator(needed, needed.size() - 1))
            .toArray(Evaluator[]::new);
    return (variables, rows, from, to) -> {
      for (int n = 0; n < evaluators.length; n++) {
        evaluators[n].evaluate(NOWHERE, variables, rows[n], from, to);
      }
    };
  }
}
