package kinetic.plugin.stabilisers;

import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.api.Setup;
import kinetic.api.StepGuard;

/**
 * Replaces the step's flux by the first-order flux at every face of a point that is not admissible.
 * At cfl up to 1 and without sources, such a point becomes a mean of admissible states.
 */
final class Positivity implements StepGuard {
  /**
   * Near vacuum a state can be admissible and absurdly fast, which would collapse the time step.
   */
  private static final double MOST_SPEED_GROWTH = 1.5;

  private final Physics physics;
  private final int dimensions;
  private final int retries;
  private final ScratchRows scratch = new ScratchRows(1);

  Positivity(Setup setup, int retries) {
    this.retries = retries;
    physics = setup.physics();
    dimensions = setup.grid().dimensions();
  }

  @Override
  public int reach() {
    return 0;
  }

  @Override
  public Repair repair() {
    return Repair.REPLACE_FLUX;
  }

  @Override
  public boolean inspects(Outcome outcome) {
    return !outcome.admissible()
        || outcome.speedAfter() > MOST_SPEED_GROWTH * outcome.speedBefore();
  }

  @Override
  public void inspect(Outcome outcome, Inspection row, int from, int to) {
    double[] speed = scratch.get(to)[0];
    double fastest = MOST_SPEED_GROWTH * outcome.speedBefore();
    for (int axis = 0; axis < dimensions; axis++) {
      physics.speed(axis, row.after(0, 0), speed, from, to);
      for (int i = from; i < to; i++) {
        if (!row.admissible(i)) {
          row.reject(i);
        } else if (speed[i] > fastest) {
          row.suspect(i);
        }
      }
    }
  }

  @Override
  public Verdict decide(Round round) {
    if (round.newlyFlagged() > 0) {
      return Verdict.REPAIR;
    }
    return round.rejected() > 0 && round.shortenings() < retries ? Verdict.SHORTEN : Verdict.FINISH;
  }
}
