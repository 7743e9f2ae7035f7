package kinetic.engine.method.onestep;

import kinetic.api.Physics;
import kinetic.engine.method.obstacle.Belt;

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

  /** A flux reads three cells each way, and the rounds of repair need faces beyond a block. */
  public static final Belt.Width BELT = new Belt.Width(3, REPAIR_ROUNDS, true);

  /** The states that a step needs: the old and the new. */
  private static final int STATES = 2;

  /** The decay of the shortest wave in a step at a cfl of 1. It is stable up to 2. */
  static final double MOST_DECAY = 1.8;

  /** Diffusion takes one more state. */
  public static int statesFor(Physics physics) {
    return STATES + (physics.diffusion().isPresent() ? 1 : 0);
  }
}
