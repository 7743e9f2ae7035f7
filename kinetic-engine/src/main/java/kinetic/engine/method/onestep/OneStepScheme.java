package kinetic.engine.method.onestep;

/** The settings of the one-step method, and what follows from them. */
public record OneStepScheme(double cfl) {
  /** It is stable up to 1, and the rest leaves room for waves that speed up within a step. */
  public static final double USUAL_CFL = 0.9;

  /**
   * A repair can spoil the cell beside it, which the next round takes. A fixed number of rounds
   * keeps a result independent of where the lines are cut. What is bad after them shortens the
   * step.
   */
  static final int REPAIR_ROUNDS = 3;

  /** A cell's update reads three cells each way, and each round of repair one more. */
  public static final int GHOST_CELLS = 3 + REPAIR_ROUNDS;

  /** The states that a step needs: the old and the new. */
  public static final int STATES = 2;
}
