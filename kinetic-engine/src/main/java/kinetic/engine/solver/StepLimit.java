package kinetic.engine.solver;

import java.util.Locale;

/** What set the length of a step. One that lands on an output time counts for the nearest limit. */
public enum StepLimit {
  WAVES,
  SOURCE,
  BOUNDARY,
  MAX_DT,
  DIFFUSION;

  /** Whether it comes from the state of the flow, and so lasts. */
  boolean isOfTheFlow() {
    return this == WAVES || this == DIFFUSION;
  }

  /** Its name in what users read. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
