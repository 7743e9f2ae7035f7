package kinetic.engine.setup.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import kinetic.api.Grid;
import kinetic.engine.mesh.medium.Profile;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a formula by recursive descent. From loosest to tightest: or, and, not, comparisons, +
 * and -, * and /, signs, and powers, which group from the right.
 */
final class Parser {
  /** Collects the derivatives that formulas take. Their values follow the variables. */
  interface Derivatives {
    /** Takes instructions of which the last gives the argument. */
    int numberOf(int axis, List<Instruction> argument);
  }

  private static final String RANDOM = "random";
  private static final List<String> DERIVATIVES = List.of("ddx", "ddy", "ddz");
  private static final List<String> CALLS =
      Stream.of(Operator.FUNCTIONS.keySet(), DERIVATIVES, List.of(RANDOM))
          .flatMap(Collection::stream)
          .sorted()
          .toList();
  private static final int DEEPEST_NESTING = 100;
  private static final int MOST_INSTRUCTIONS = 50_000;

  private final Scope scope;
  private final Map<String, Instruction> inputs;
  private final List<Instruction> instructions = new ArrayList<>();

  /** Each name is compiled once, however often definitions use each other. */
  private final Map<String, Integer> named = new HashMap<>();

  private final List<String> beingDefined = new ArrayList<>();
  private final @Nullable Derivatives derivatives;
  private Tokens tokens;
  private int depth;

  private Parser(String text, Scope scope, @Nullable Derivatives derivatives) {
    this.scope = scope;
    this.derivatives = derivatives;
    inputs = scope.inputs();
    tokens = new Tokens(text, null);
  }

  static Program parse(String text, Scope scope) {
    Parser parser = new Parser(text, scope, null);
    int result = parser.whole();
    return new Program(parser.instructions, result);
  }

  /** Compiles a formula that may take derivatives. The last instruction gives its value. */
  static List<Instruction> parse(String text, Scope scope, Derivatives derivatives) {
    Parser parser = new Parser(text, scope, derivatives);
    return Instruction.neededFor(parser.whole(), parser.instructions);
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
    if (!CALLS.contains(name)) {
      throw tokens.fault(
          inputs.containsKey(name) || scope.definitions().containsKey(name)
              ? "%s is not a function. Write %s * (...) to multiply.".formatted(name, name)
              : "there is no function %s. %s"
                  .formatted(Words.excerpt(name), Words.remedyFor(name, CALLS)));
    }
    List<Integer> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::disjunction));
    } while (tokens.skip(","));
    tokens.expect(")", "an operator, \",\" or \")\"");
    Operator function = Operator.FUNCTIONS.get(name);
    if (arguments.size() > 2 && (function == Operator.MIN || function == Operator.MAX)) {
      return arguments.stream().reduce((a, b) -> apply(function, a, b)).orElseThrow();
    }
    int arity = function == null ? 1 : function.arity;
    if (arguments.size() != arity) {
      throw tokens.fault(
          "%s takes %s argument%s, not %s."
              .formatted(name, arity, arity == 1 ? "" : "s", arguments.size()));
    }
    if (function != null) {
      return apply(function, arguments.stream().mapToInt(Integer::intValue).toArray());
    }
    return name.equals(RANDOM)
        ? random(arguments.getFirst())
        : derivative(name, arguments.getFirst());
  }

  /** A cell's coordinates have the same bits on any split, so they can stand for the cell. */
  private int random(int seed) {
    if (scope.dimensions() == 0) {
      throw misplaced(RANDOM, "differs from cell to cell, and this value cannot. Remove it.");
    }
    int value = seed;
    for (int axis = 0; axis < scope.dimensions(); axis++) {
      value = apply(Operator.RANDOM, value, emit(new Instruction.Coordinate(axis)));
    }
    return value;
  }

  private int derivative(String name, int argument) {
    int axis = DERIVATIVES.indexOf(name);
    List<Profile> gradient =
        derivatives == null
                && instructions.get(argument) instanceof Instruction.Sampled(Profile field)
            ? field.gradient()
            : List.of();
    if (axis < gradient.size()) {
      return emit(new Instruction.Sampled(gradient.get(axis)));
    }
    if (derivatives == null && gradient.isEmpty()) {
      throw misplaced(
          name,
          "can be taken only in [derived] and [integrals]%s. Write the derivative out as a formula."
              .formatted(scope.fields().isEmpty() ? "" : ", or of a field by itself"));
    }
    if (derivatives == null || axis >= scope.dimensions()) {
      throw tokens.fault(
          "%s cannot be taken, since the grid has no %s axis. Remove that term."
              .formatted(name, Grid.axisName(axis)));
    }
    int number = derivatives.numberOf(axis, Instruction.neededFor(argument, instructions));
    return emit(new Instruction.Variable(scope.variables().size() + number));
  }

  /** A definition that does not fit here may be sound elsewhere, so the formula has the fault. */
  private FormulaException misplaced(String function, String problem) {
    String place = beingDefined.isEmpty() ? " " : ", in " + beingDefined.getLast() + ", ";
    return new FormulaException(function + place + problem, null);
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
    if (beingDefined.contains(name)) {
      throw circle(beingDefined.subList(beingDefined.indexOf(name), beingDefined.size()));
    }
    beingDefined.add(name);
    Tokens outer = tokens;
    tokens = new Tokens(text, name);
    int value = nested(this::whole);
    tokens = outer;
    beingDefined.removeLast();
    return value;
  }

  /** Is the same from whichever of its names a circle is entered, so that it is reported once. */
  private static FormulaException circle(List<String> entered) {
    List<String> names = new ArrayList<>(entered);
    Collections.rotate(names, -names.indexOf(Collections.min(names)));
    String way = Words.excerpt(String.join(", ", names.subList(1, names.size())));
    return new FormulaException(
        "its definition needs %s itself%s. Break the circle."
            .formatted(names.getFirst(), way.isEmpty() ? "" : ", through " + way),
        names.getFirst());
  }

  private FormulaException unknown(String name) {
    if (CALLS.contains(name)) {
      return tokens.fault("%s is a function. Write %s(...).".formatted(name, name));
    }
    if (scope.dimensions() == 0
        && (List.of("x", "y", "z", "t").contains(name) || scope.fields().containsKey(name))) {
      return new FormulaException(
          "this has to be a constant, so it cannot depend on " + name + ".", null);
    }
    List<String> known = new ArrayList<>(inputs.keySet());
    known.addAll(scope.definitions().keySet());
    return tokens
        .fault(
            "the name %s is not known here. %s Or add it under [define]."
                .formatted(Words.excerpt(name), Words.remedyFor(name, known)))
        .lacking(name);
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
