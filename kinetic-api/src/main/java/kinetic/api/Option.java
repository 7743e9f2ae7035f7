package kinetic.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A key that a plugin accepts in the case file. Validation, messages and the listing of {@code
 * kinetic plugins} all come from this declaration. An option without a default is required.
 *
 * {@snippet :
 * static final Option<Double> GRAVITY =
 *     Option.number("gravity", "Acceleration of free fall", Range.above(0)).orElse(9.81);
 * }
 *
 * @param <T> the type of the value that {@link Options#get} returns
 */
public final class Option<T> {
  /** What a case writes for an option. Later releases may add types. */
  public enum Type {
    /** A whole number. */
    INTEGER,
    /** A number. */
    NUMBER,
    /** {@code true} or {@code false}. */
    FLAG,
    /** One of a list of words. */
    CHOICE,
    /** A list of one number for each dimension. */
    VECTOR,
    /** A number, or a formula of position and time. */
    FORMULA,
    /** One key for each variable of the physics. */
    STATE,
    /** One optional key for each conserved variable of the physics. */
    RATES,
    /** Any text. */
    TEXT,
    /** The path of a file to read. */
    FILE,
    /** A list of numbers. */
    NUMBERS,
    /** A table of numbers, under any keys. */
    NUMBER_TABLE,
    /** A table of texts, under any keys. */
    TEXT_TABLE,
    /** The keys of conservation laws that are written as formulas. */
    EQUATIONS,
    /** A number, or a formula of one named quantity. */
    LAW,
    /** One optional key for each variable of the physics. */
    PARTIAL_STATE,
    /** As {@link #STATE}, or else as {@link #PARTIAL_STATE}. */
    WHOLE_OR_PARTIAL_STATE
  }

  /**
   * The value of an option that a case leaves out.
   *
   * @param description how the value reads in a listing
   * @param rule computes the value from the options declared earlier, and the grid
   * @param <T> the type of the value
   */
  public record Default<T>(String description, BiFunction<Options, Grid, T> rule) {}

  private final String name;
  private final String description;
  private final Type type;
  private final Range range;
  private final List<String> choices;
  private final @Nullable Default<T> fallback;
  private final boolean optional;

  private Option(
      String name,
      String description,
      Type type,
      Range range,
      List<String> choices,
      @Nullable Default<T> fallback,
      boolean optional) {
    this.name = name;
    this.description = description;
    this.type = type;
    this.range = range;
    this.choices = choices;
    this.fallback = fallback;
    this.optional = optional;
  }

  private static <T> Option<T> of(String name, String description, Type type, Range range) {
    return new Option<T>(name, description, type, range, List.of(), null, false);
  }

  /** A whole number from {@code lowest} to {@code highest}. */
  public static Option<Integer> integer(String name, String description, int lowest, int highest) {
    return of(name, description, Type.INTEGER, Range.between(lowest, highest));
  }

  /** A number within a range. */
  public static Option<Double> number(String name, String description, Range range) {
    return of(name, description, Type.NUMBER, range);
  }

  /** A switch. */
  public static Option<Boolean> flag(String name, String description) {
    return of(name, description, Type.FLAG, Range.ANY);
  }

  /** One of the given words. */
  public static Option<String> choice(String name, String description, String... choices) {
    return new Option<String>(
        name, description, Type.CHOICE, Range.ANY, List.of(choices), null, false);
  }

  /** Any text, for a value whose choices depend on the case, such as the name of a variable. */
  public static Option<String> text(String name, String description) {
    return of(name, description, Type.TEXT, Range.ANY);
  }

  /**
   * A file to read, named relative to the case file. The value is the absolute path of a file that
   * exists, and a run resumes only while its content is the same. It takes no default.
   */
  public static Option<Path> file(String name, String description) {
    return of(name, description, Type.FILE, Range.ANY);
  }

  /** One finite number for each dimension of the grid. */
  public static Option<List<Double>> vector(String name, String description) {
    return of(name, description, Type.VECTOR, Range.ANY);
  }

  /** A list of finite numbers, of any length. */
  public static Option<List<Double>> numbers(String name, String description) {
    return of(name, description, Type.NUMBERS, Range.ANY);
  }

  /** A table of finite numbers. The plugin checks its keys. */
  public static Option<Map<String, Double>> numberTable(String name, String description) {
    return of(name, description, Type.NUMBER_TABLE, Range.ANY);
  }

  /** A table of texts. The plugin checks its keys. */
  public static Option<Map<String, String>> textTable(String name, String description) {
    return of(name, description, Type.TEXT_TABLE, Range.ANY);
  }

  /** A function of position and time. It takes no default. */
  public static Option<Formula> formula(String name, String description) {
    return of(name, description, Type.FORMULA, Range.ANY);
  }

  /**
   * A number within a range, or a formula of {@code argument}, whose values the plugin has to
   * check. It takes no default.
   */
  public static Option<Law> law(String name, String description, Range range, String argument) {
    return new Option<Law>(name, description, Type.LAW, range, List.of(argument), null, false);
  }

  /**
   * A formula of position and time for each of {@link Physics#variables()}, under the variable's
   * own name. A component of a vector that the case leaves out is 0. Not for a physics plugin.
   */
  public static Option<StateFunction> state(String description) {
    return of("<variable>", description, Type.STATE, Range.ANY);
  }

  /**
   * As {@link #state}, for one or more of the variables. The others are left out, or written as
   * {@code "from inside"}. If a component of a vector is given, those that are left out are 0.
   */
  public static Option<PartialState> partialState(String description) {
    return of("<variable>", description, Type.PARTIAL_STATE, Range.ANY);
  }

  /**
   * Reads a table as {@link #state} does where that can, and any other as {@link #partialState}.
   */
  public static Option<PartialState> wholeOrPartialState(String description) {
    return of("<variable>", description, Type.WHOLE_OR_PARTIAL_STATE, Range.ANY);
  }

  /**
   * A formula of position, time and the variables for any of {@link Physics#conservedVariables()},
   * under the conserved variable's own name. Not for a physics plugin.
   */
  public static Option<Source> rates(String description) {
    return of("<conserved variable>", description, Type.RATES, Range.ANY);
  }

  /**
   * Conservation laws as formulas, under the keys of the physics {@code equations}. Each {@link
   * Options#get} returns a new physics, for one thread. Only for a physics plugin.
   */
  public static Option<Physics> equations(String description) {
    return of("<equations>", description, Type.EQUATIONS, Range.ANY);
  }

  /** This option with a constant default. */
  public Option<T> orElse(T value) {
    return orElse(value.toString(), (options, grid) -> value);
  }

  /**
   * This option with a computed default.
   *
   * @throws IllegalStateException if the option holds formulas or a file
   */
  public Option<T> orElse(String description, BiFunction<Options, Grid, T> rule) {
    if (type == Type.FORMULA || type == Type.LAW || type == Type.FILE || hasSeveralKeys()) {
      throw new IllegalStateException(
          "The option " + name + " holds formulas or a file: it has no default");
    }
    return new Option<>(
        name, this.description, type, range, choices, new Default<>(description, rule), optional);
  }

  /**
   * This option, empty where a case leaves it out. The resolved case then leaves it out too, so a
   * plugin can gain such an option and still resume its earlier runs.
   *
   * @param absent what applies without it, as it reads in a listing
   * @throws IllegalStateException if the option is optional already, or has several keys
   */
  public Option<Optional<T>> optional(String absent) {
    if (optional || hasSeveralKeys()) {
      throw new IllegalStateException("The option " + name + " cannot be made optional");
    }
    Default<Optional<T>> empty = new Default<>(absent, (_, _) -> Optional.empty());
    return new Option<>(name, description, type, range, choices, empty, true);
  }

  private boolean hasSeveralKeys() {
    return switch (type) {
      case STATE, PARTIAL_STATE, WHOLE_OR_PARTIAL_STATE, RATES, EQUATIONS -> true;
      default -> false;
    };
  }

  /** Whether the option was made {@link #optional}. */
  public boolean isOptional() {
    return optional;
  }

  /** The key in the case file. */
  public String name() {
    return name;
  }

  /** What the option means, in a few words. */
  public String description() {
    return description;
  }

  /** What a case writes for it. */
  public Type type() {
    return type;
  }

  /** The accepted values of a number. */
  public Range range() {
    return range;
  }

  /** The accepted words of a choice, the argument of a law, and otherwise none. */
  public List<String> choices() {
    return choices;
  }

  /** The default, unless the option is required. */
  public Optional<Default<T>> fallback() {
    return Optional.ofNullable(fallback);
  }
}
