package kinetic.engine.setup.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A formula cannot be understood. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String definition;

  private final @Nullable String unknownName;

  FormulaException(String problem, @Nullable String definition) {
    this(problem, definition, null);
  }

  private FormulaException(
      String problem, @Nullable String definition, @Nullable String unknownName) {
    super(problem);
    this.unknownName = unknownName;
    this.definition = definition;
  }

  /** The defined name whose formula has the fault, unless it is in the formula itself. */
  public Optional<String> definition() {
    return Optional.ofNullable(definition);
  }

  FormulaException lacking(String name) {
    return new FormulaException(String.valueOf(getMessage()), definition, name);
  }

  /** The name that the formula's scope lacks, if that is the fault. */
  public Optional<String> unknownName() {
    return Optional.ofNullable(unknownName);
  }
}
