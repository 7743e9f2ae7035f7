package kinetic.engine.setup.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a formula by recursive descent. From loosest to tightest: or, and, not, comparisons, +
 * and -, * and /, signs, and powers, which group from the right.
 */
final class Parser {
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_INSTRUCTIONS = 50_000;

  private final Scope scope;
  private final Map<String, Instruction> inputs;
  private final List<Instruction> instructions = new ArrayList<>();

  /** Each name is compiled once, however often definitions use each other. */
  private final Map<String, Integer> named = new HashMap<>();

  private final Set<String> beingDefined = new HashSet<>();
  private Tokens tokens;
  private int depth;

  private Parser(String text, Scope scope) {
    this.scope = scope;
    inputs = scope.inputs();
    tokens = new Tokens(text, null);
  }

  static Program parse(String text, Scope scope) {
    Parser parser = new Parser(text, scope);
    int result = parser.whole();
    return new Program(parser.instructions, result);
  }

  private int whole() {
    int value = disjunction();
    tokens.expect("", "an operator");
    return value;
  }

  private int disjunction() {
    int value = conjunction();
    while (tokens.skip("or")) {
      value = apply(Operator.OR, value, conjunction());
    }
    return value;
  }

  private int conjunction() {
    int value = negation();
    while (tokens.skip("and")) {
      value = apply(Operator.AND, value, negation());
    }
    return value;
  }

  private int negation() {
    return tokens.skip("not") ? apply(Operator.NOT, nested(this::negation)) : comparison();
  }

  /** As in mathematics, {@code a < b < c} means {@code a < b and b < c}. */
  private int comparison() {
    int left = sum();
    int value = left;
    boolean chained = false;
    for (Operator operator; (operator = skipAny(Operator.COMPARISONS)) != null; chained = true) {
      int right = sum();
      int holds = apply(operator, left, right);
      value = chained ? apply(Operator.AND, value, holds) : holds;
      left = right;
    }
    return value;
  }

  private int sum() {
    return chain(List.of(Operator.ADD, Operator.SUBTRACT), this::product);
  }

  private int product() {
    return chain(List.of(Operator.MULTIPLY, Operator.DIVIDE), this::signed);
  }

  private int chain(List<Operator> operators, IntSupplier operand) {
    int value = operand.getAsInt();
    for (Operator operator; (operator = skipAny(operators)) != null; ) {
      value = apply(operator, value, operand.getAsInt());
    }
    return value;
  }

  private int signed() {
    if (tokens.skip("-")) {
      return apply(Operator.NEGATE, nested(this::signed));
    }
    if (tokens.skip("+")) {
      return nested(this::signed);
    }
    int base = operand();
    return tokens.skip("^") || tokens.skip("**")
        ? apply(Operator.POWER, base, nested(this::signed))
        : base;
  }

  private int operand() {
    if (tokens.isNumber()) {
      return emit(new Instruction.Constant(Double.parseDouble(tokens.next())));
    }
    if (tokens.isName()) {
      String name = tokens.next();
      return tokens.skip("(") ? call(name) : name(name);
    }
    tokens.expect("(", "a number, a name or \"(\"");
    int value = nested(this::disjunction);
    tokens.expect(")", "an operator or \")\"");
    return value;
  }

  private int call(String name) {
    Operator function = Operator.FUNCTIONS.get(name);
    if (function == null) {
      throw tokens.fault(
          inputs.containsKey(name) || scope.definitions().containsKey(name)
              ? "%s is not a function. Write %s * (...) to multiply.".formatted(name, name)
              : "there is no function %s. %s"
                  .formatted(
                      Words.excerpt(name), Words.remedyFor(name, Operator.FUNCTIONS.keySet())));
    }
    List<Integer> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::disjunction));
    } while (tokens.skip(","));
    tokens.expect(")", "an operator, \",\" or \")\"");
    if (arguments.size() > 2 && (function == Operator.MIN || function == Operator.MAX)) {
      return arguments.stream().reduce((a, b) -> apply(function, a, b)).orElseThrow();
    }
    if (arguments.size() != function.arity) {
      throw tokens.fault(
          "%s takes %s argument%s, not %s."
              .formatted(name, function.arity, function.arity == 1 ? "" : "s", arguments.size()));
    }
    return apply(function, arguments.stream().mapToInt(Integer::intValue).toArray());
  }

  private int name(String name) {
    Integer value = named.get(name);
    if (value == null) {
      Instruction input = inputs.get(name);
      value = input == null ? definition(name) : emit(input);
      named.put(name, value);
    }
    return value;
  }

  private int definition(String name) {
    String text = scope.definitions().get(name);
    if (text == null) {
      throw unknown(name);
    }
    if (!beingDefined.add(name)) {
      throw new FormulaException(
          "its definition needs " + name + " itself. Break the circle.", name);
    }
    Tokens outer = tokens;
    tokens = new Tokens(text, name);
    int value = nested(this::whole);
    tokens = outer;
    return value;
  }

  private FormulaException unknown(String name) {
    if (Operator.FUNCTIONS.containsKey(name)) {
      return tokens.fault("%s is a function. Write %s(...).".formatted(name, name));
    }
    if (scope.dimensions() == 0 && List.of("x", "y", "z", "t").contains(name)) {
      return new FormulaException(
          "this has to be a constant, so it cannot depend on " + name + ".", null);
    }
    List<String> known = new ArrayList<>(inputs.keySet());
    known.addAll(scope.definitions().keySet());
    return tokens.fault(
        "the name %s is not known here. %s Or add it under [define]."
            .formatted(Words.excerpt(name), Words.remedyFor(name, known)));
  }

  private @Nullable Operator skipAny(List<Operator> operators) {
    for (Operator operator : operators) {
      if (tokens.skip(operator.symbol)) {
        return operator;
      }
    }
    return null;
  }

  private int nested(IntSupplier part) {
    if (++depth > DEEPEST_NESTING) {
      throw tokens.fault(
          "a formula can be nested at most "
              + DEEPEST_NESTING
              + " deep, definitions included. Flatten it.");
    }
    int value = part.getAsInt();
    depth--;
    return value;
  }

  private int apply(Operator operator, int... operands) {
    int a = operands[0];
    int b = operands[Math.min(1, operands.length - 1)];
    int c = operands[operands.length - 1];
    if (instructions.get(a) instanceof Instruction.Constant(double x)
        && instructions.get(b) instanceof Instruction.Constant(double y)
        && instructions.get(c) instanceof Instruction.Constant(double z)) {
      return emit(new Instruction.Constant(operator.apply(x, y, z)));
    }
    return emit(new Instruction.Apply(operator, a, b, c));
  }

  private int emit(Instruction instruction) {
    if (instructions.size() == MOST_INSTRUCTIONS) {
      throw new FormulaException(
          "with its definitions, the formula has more than "
              + MOST_INSTRUCTIONS
              + " terms. Shorten it.",
          null);
    }
    instructions.add(instruction);
    return instructions.size() - 1;
  }
}
