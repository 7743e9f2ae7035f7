package kinetic.engine.setup.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A formula cannot be understood. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String definition;

  FormulaException(String problem, @Nullable String definition) {
    super(problem);
    this.definition = definition;
  }

  /** The defined name whose formula has the fault, unless it is in the formula itself. */
  public Optional<String> definition() {
    return Optional.ofNullable(definition);
  }
}
