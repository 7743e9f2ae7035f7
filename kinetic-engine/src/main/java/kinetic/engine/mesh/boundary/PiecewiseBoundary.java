package kinetic.engine.mesh.boundary;

import kinetic.api.Boundary;
import kinetic.api.Formula;
import kinetic.api.GhostPoints;
import kinetic.api.ScratchRows;

/** Applies one rule where a condition holds, and another elsewhere. */
public final class PiecewiseBoundary implements Boundary.Rule {
  private final Formula condition;
  private final Boundary.Rule where;
  private final Boundary.Rule elsewhere;
  private final ScratchRows scratch = new ScratchRows(1);

  public PiecewiseBoundary(Formula condition, Boundary.Rule where, Boundary.Rule elsewhere) {
    this.condition = condition;
    this.where = where;
    this.elsewhere = elsewhere;
  }

  @Override
  public void fill(GhostPoints ghosts, int from, int to) {
    double[] holds = scratch.get(to)[0];
    condition.evaluate(ghosts, holds, from, to);
    int start = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || (holds[i] != 0) != (holds[start] != 0)) {
        (holds[start] != 0 ? where : elsewhere).fill(ghosts, start, i);
        start = i;
      }
    }
  }

  @Override
  public double nextChange(double time) {
    return Math.min(where.nextChange(time), elsewhere.nextChange(time));
  }
}
