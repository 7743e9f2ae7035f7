package kinetic.engine.method.relaxation.step;

import kinetic.api.Physics;
import kinetic.engine.mesh.State;
import kinetic.engine.method.relaxation.scheme.Maxwellian;
import kinetic.engine.method.relaxation.scheme.Scheme;

/** Resets the stored waves of a range of cells to the Maxwellians of their u. */
public final class Equilibrium {
  private final Maxwellian maxwellian;
  private final double[][][] rows;

  public Equilibrium(Scheme scheme, Physics physics) {
    maxwellian = scheme.newMaxwellian(physics);
    rows = new double[scheme.waves().count()][0][];
  }

  /** Does nothing to a state that stores no waves. */
  public void impose(State state, double lambda, int row, int from, int to) {
    if (state.waveCount() > 0) {
      for (int wave = 0; wave < rows.length; wave++) {
        rows[wave] = state.wave(wave).row(row);
      }
      maxwellian.apply(state.conserved().row(row), lambda, rows, from, to);
    }
  }
}
