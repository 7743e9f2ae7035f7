package kinetic.numerics;

import java.util.Map;
import kinetic.engine.Case;

/** The two ways to take shocks, as a case that names nothing else gets them. */
enum ShockScheme {
  LOCAL_WAVES(Map.of()),
  ONE_STEP(Map.of("method", "one-step"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> table;

  ShockScheme(Map<String, String> table) {
    this.table = table;
  }

  Case on(Case flow) {
    return flow.with("scheme", table);
  }
}
