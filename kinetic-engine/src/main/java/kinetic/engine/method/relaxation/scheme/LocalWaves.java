package kinetic.engine.method.relaxation.scheme;

import java.util.Arrays;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.StepGuard;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.kernel.VectorShockKernels;
import kinetic.engine.mesh.Layout;
import kinetic.engine.method.shock.Dips;
import kinetic.engine.method.shock.Falls;
import kinetic.engine.method.shock.InnerWaves;
import kinetic.engine.method.shock.TwoWaveFlux;

/**
 * The stabiliser {@code local-waves}. The transport knows it by its class, and puts the two-wave
 * flux at rough faces. As a guard, it has the cells repaired that dip or are not admissible.
 */
public final class LocalWaves implements StepGuard {
  /** The fourth differences of two points on either side of a face read four. */
  static final int GHOST_CELLS = 4;

  /** What the engine's inspections tell besides. */
  public interface TimedInspection extends Inspection {
    double stepLength();
  }

  private final Grid grid;
  private final double smoothBelow;
  private final Falls falls;
  private final Dips dips;
  private final double[] change;

  public LocalWaves(Grid grid, Physics physics, double smoothBelow) {
    this.grid = grid;
    this.smoothBelow = smoothBelow;
    ShockKernels kernels = new VectorShockKernels();
    falls = new Falls(physics, kernels);
    // The stages of a step carry a jump that far.
    dips =
        new Dips(physics, new TwoWaveFlux(physics, kernels, InnerWaves.none(physics)), GHOST_CELLS);
    change = new double[physics.variables().size()];
  }

  double smoothBelow() {
    return smoothBelow;
  }

  /** It reads neighbours only in the old state and along the axes, as the transport has done. */
  @Override
  public int reach() {
    return 0;
  }

  @Override
  public Repair repair() {
    return Repair.REPLACE_FLUX;
  }

  @Override
  public void inspect(Outcome outcome, Inspection row, int from, int to) {
    for (int i = from; !outcome.admissible() && i < to; i++) {
      if (!row.admissible(i)) {
        row.reject(i);
      }
    }
    falls.screen(row.before(0, 0), row.after(0, 0), 1, from, to);
    if (grid.dimensions() > 1) {
      falls.screenAcross(row.before(-1, 0), row.before(1, 0));
    }
    if (grid.dimensions() > 2) {
      falls.screenAcross(row.before(0, -1), row.before(0, 1));
    }
    for (int i = falls.next(from); i < to; i = falls.next(i + 1)) {
      if (dips.beginWith(row.after(0, 0), i) && dips((TimedInspection) row, i)) {
        row.suspect(i);
      }
    }
  }

  private boolean dips(TimedInspection row, int i) {
    boolean doubted = false;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      lookAlong(axis, row, i);
      doubted |= dips.doubts(axis);
    }
    if (!doubted) {
      return false;
    }
    Arrays.fill(change, 0);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      lookAlong(axis, row, i);
      dips.addFirstOrder(axis, row.stepLength() / grid.spacing(axis), change);
    }
    return dips.confirms(change);
  }

  private void lookAlong(int axis, Inspection row, int i) {
    for (int offset = -GHOST_CELLS; offset <= GHOST_CELLS; offset++) {
      dips.set(
          offset,
          row.before(axis == 1 ? offset : 0, axis == 2 ? offset : 0),
          i + offset * Layout.indexStep(axis));
    }
  }

  @Override
  public Verdict decide(Round round) {
    return round.newlyFlagged() > 0 ? Verdict.REPAIR : Verdict.FINISH;
  }
}
