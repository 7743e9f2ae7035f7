package kinetic.engine;

/** Which key of {@code [time]} has finished a simulation. */
public enum Stop {
  /** The end time is reached. */
  END,
  /** The last step has changed the solution by less than {@code time.steady}. */
  STEADY,
  /** As many steps as {@code time.max_steps} are taken, those before a checkpoint included. */
  MAX_STEPS
}
