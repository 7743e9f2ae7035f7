package kinetic.engine.mesh.boundary;

import kinetic.api.Boundary;
import kinetic.api.Formula;
import kinetic.api.GhostPoints;
import kinetic.api.Points;
import kinetic.api.ScratchRows;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideConditions;

/** Applies one rule where a condition holds, and another elsewhere. */
public final class PiecewiseBoundary implements Reflecting {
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
    for (int start = from, end; start < to; start = end) {
      end = endOfPiece(holds, start, to);
      (holds[start] != 0 ? where : elsewhere).fill(ghosts, start, end);
    }
  }

  @Override
  public void describe(Points ghosts, int side, SideConditions conditions, int from, int to) {
    double[] holds = scratch.get(to)[0];
    condition.evaluate(ghosts, holds, from, to);
    for (int start = from, end; start < to; start = end) {
      end = endOfPiece(holds, start, to);
      Reflecting.describe(
          holds[start] != 0 ? where : elsewhere, ghosts, side, conditions, start, end);
    }
  }

  private static int endOfPiece(double[] holds, int start, int to) {
    int end = start + 1;
    while (end < to && (holds[end] != 0) == (holds[start] != 0)) {
      end++;
    }
    return end;
  }

  @Override
  public boolean mayStick() {
    return Reflecting.mayStick(where) || Reflecting.mayStick(elsewhere);
  }

  @Override
  public double nextChange(double time) {
    return Math.min(where.nextChange(time), elsewhere.nextChange(time));
  }
}
