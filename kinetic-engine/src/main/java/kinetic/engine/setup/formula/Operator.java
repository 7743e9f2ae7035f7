package kinetic.engine.setup.formula;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** What a formula can compute. Functions use StrictMath, so all machines give the same bits. */
enum Operator {
  ADD("+", (a, b) -> a + b),
  SUBTRACT("-", (a, b) -> a - b),
  MULTIPLY("*", (a, b) -> a * b),
  DIVIDE("/", (a, b) -> a / b),
  NEGATE("-", a -> -a),
  LESS("<", (a, b) -> truth(a < b)),
  AT_MOST("<=", (a, b) -> truth(a <= b)),
  GREATER(">", (a, b) -> truth(a > b)),
  AT_LEAST(">=", (a, b) -> truth(a >= b)),
  EQUAL("==", (a, b) -> truth(a == b)),
  UNEQUAL("!=", (a, b) -> truth(a != b)),
  AND("&", (a, b) -> truth(a != 0 && b != 0)),
  OR("|", (a, b) -> truth(a != 0 || b != 0)),
  NOT("!", a -> truth(a == 0)),
  IF("if", 3, (a, b, c) -> a != 0 ? b : c),
  ABS("abs", Math::abs),
  SIGN("sign", Math::signum),
  FLOOR("floor", Math::floor),
  CEIL("ceil", Math::ceil),
  ROUND("round", a -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a)),
  MIN("min", Math::min),
  MAX("max", Math::max),
  MOD("mod", (a, b) -> a - b * Math.floor(a / b)),
  SQRT("sqrt", Math::sqrt),
  CBRT("cbrt", StrictMath::cbrt),
  POWER("pow", Operator::power),
  HYPOT("hypot", StrictMath::hypot),
  EXP("exp", StrictMath::exp),
  LOG("log", StrictMath::log),
  LN("ln", StrictMath::log),
  LOG10("log10", StrictMath::log10),
  SIN("sin", StrictMath::sin),
  COS("cos", StrictMath::cos),
  TAN("tan", StrictMath::tan),
  ASIN("asin", StrictMath::asin),
  ACOS("acos", StrictMath::acos),
  ATAN("atan", StrictMath::atan),
  ATAN2("atan2", StrictMath::atan2),
  SINH("sinh", StrictMath::sinh),
  COSH("cosh", StrictMath::cosh),
  TANH("tanh", StrictMath::tanh),
  /** A hash of two numbers, in [0, 1). A chain of it over the coordinates makes random(seed). */
  RANDOM("#", (a, b) -> (scramble(scramble(bitsOf(a)) + bitsOf(b)) >>> 11) * 0x1p-53);

  private interface Arithmetic {
    double apply(double a, double b, double c);
  }

  static final List<Operator> COMPARISONS =
      List.of(LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL);

  /** The operators that are written as calls, by name. */
  static final SortedMap<String, Operator> FUNCTIONS =
      new TreeMap<>(
          Arrays.stream(values())
              .filter(operator -> Character.isLetter(operator.symbol.charAt(0)))
              .collect(Collectors.toMap(operator -> operator.symbol, operator -> operator)));

  final String symbol;
  final int arity;

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
  private final Arithmetic arithmetic;

  Operator(String symbol, DoubleUnaryOperator function) {
    this(symbol, 1, (a, b, c) -> function.applyAsDouble(a));
  }

  Operator(String symbol, DoubleBinaryOperator function) {
    this(symbol, 2, (a, b, c) -> function.applyAsDouble(a, b));
  }

  Operator(String symbol, int arity, Arithmetic arithmetic) {
    this.symbol = symbol;
    this.arity = arity;
    this.arithmetic = arithmetic;
  }

  private static double truth(boolean condition) {
    return condition ? 1 : 0;
  }

  private static double power(double base, double exponent) {
    return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
  }

  /** Adding zero drops the sign of a zero. */
  private static long bitsOf(double value) {
    return Double.doubleToLongBits(value + 0.0);
  }

  /** A step of SplitMix64, in which each bit of the input changes about half of the output's. */
  private static long scramble(long bits) {
    long z = bits + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Applies the operator to as many of the operands as it takes. */
  double apply(double a, double b, double c) {
    return arithmetic.apply(a, b, c);
  }

  /** Applies the operator to rows. The commonest ones have loops that the compiler vectorises. */
  void apply(double[] a, double[] b, double[] c, double[] out, int length) {
    switch (this) {
      case ADD -> {
        for (int i = 0; i < length; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < length; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < length; i++) {
          out[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < length; i++) {
          out[i] = a[i] / b[i];
        }
      }
      case NEGATE -> {
        for (int i = 0; i < length; i++) {
          out[i] = -a[i];
        }
      }
      case ABS -> {
        for (int i = 0; i < length; i++) {
          out[i] = Math.abs(a[i]);
        }
      }
      case SQRT -> {
        for (int i = 0; i < length; i++) {
          out[i] = Math.sqrt(a[i]);
        }
      }
      case MIN -> {
        for (int i = 0; i < length; i++) {
          out[i] = Math.min(a[i], b[i]);
        }
      }
      case MAX -> {
        for (int i = 0; i < length; i++) {
          out[i] = Math.max(a[i], b[i]);
        }
      }
      case LESS -> {
        for (int i = 0; i < length; i++) {
          out[i] = truth(a[i] < b[i]);
        }
      }
      case GREATER -> {
        for (int i = 0; i < length; i++) {
          out[i] = truth(a[i] > b[i]);
        }
      }
      case IF -> {
        for (int i = 0; i < length; i++) {
          out[i] = a[i] != 0 ? b[i] : c[i];
        }
      }
      case POWER -> {
        for (int i = 0; i < length; i++) {
          out[i] = power(a[i], b[i]);
        }
      }
      default -> {
        for (int i = 0; i < length; i++) {
          out[i] = arithmetic.apply(a[i], b[i], c[i]);
        }
      }
    }
  }
}
