package kinetic.engine.diagnostic;

/** Which values of the physics' variables are read. */
public enum CellValues {
  /** Those that the solver holds. */
  STATE,
  /** Those of a frame, which at the start are a file's own if the state came from one. */
  SHOWN,
  /** Those of the exact solution. */
  EXACT,
  /** The derived variables in their place, after {@code solid} if there are obstacles. */
  DERIVED
}
