package kinetic.engine.setup.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kinetic.engine.diagnostic.cells.CellFormulas;
import kinetic.engine.diagnostic.cells.CellFormulas.Pointwise;

/** Compiles formulas that may take derivatives. One that several of them need is taken once. */
public final class CellFormulaSet {
  private static final int DEEPEST_NESTING = 4;
  private static final int MOST_DERIVATIVES = 200;

  private record Derivative(int axis, List<Instruction> argument) {}

  /** How many derivatives are taken of each other: along each axis, and then along any. */
  private final List<int[]> nestings = new ArrayList<>();

  private final Scope scope;
  private final List<Derivative> derivatives = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Supplier<Pointwise>> values = new ArrayList<>();

  public CellFormulaSet(Scope scope) {
    this.scope = scope;
  }

  /**
   * Compiles one more formula.
   *
   * @throws FormulaException if it cannot be understood
   */
  public void add(String name, String text) {
    values.add(pointwise(Parser.parse(text, scope, this::numberOf)));
    names.add(name);
  }

  private int numberOf(int axis, List<Instruction> argument) {
    Derivative derivative = new Derivative(axis, argument);
    int known = derivatives.indexOf(derivative);
    if (known >= 0) {
      return known;
    }
    int[] nesting = deepest(usedBy(argument));
    nesting[axis]++;
    if (++nesting[3] > DEEPEST_NESTING || derivatives.size() == MOST_DERIVATIVES) {
      throw new FormulaException(
          "a table can take at most %s derivatives, nested %s deep. Take fewer."
              .formatted(MOST_DERIVATIVES, DEEPEST_NESTING),
          null);
    }
    nestings.add(nesting);
    derivatives.add(derivative);
    return derivatives.size() - 1;
  }

  private List<int[]> usedBy(List<Instruction> instructions) {
    List<int[]> used = new ArrayList<>();
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Variable(int position)
          && position >= scope.variables().size()) {
        used.add(nestings.get(position - scope.variables().size()));
      }
    }
    return used;
  }

  private static int[] deepest(List<int[]> nestings) {
    return IntStream.range(0, 4)
        .map(n -> nestings.stream().mapToInt(nesting -> nesting[n]).max().orElse(0))
        .toArray();
  }

  private static Supplier<Pointwise> pointwise(List<Instruction> instructions) {
    return () -> new Evaluator(instructions, instructions.size() - 1)::evaluate;
  }

  public CellFormulas compiled() {
    return new CellFormulas(
        List.copyOf(names),
        List.copyOf(values),
        derivatives.stream()
            .map(each -> new CellFormulas.Derivative(each.axis(), pointwise(each.argument())))
            .toList(),
        IntStream.of(deepest(nestings)).limit(3).boxed().toList());
  }
}
