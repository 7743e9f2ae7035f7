package kinetic.engine.method.relaxation.scheme;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;

/** Resets the stored waves of a range of cells to the Maxwellians of their u. */
public final class Equilibrium {
  private final Layout layout;
  private final Maxwellian maxwellian;
  private final double[][][] rows;

  @Inject
  Equilibrium(Scheme scheme, Physics physics) {
    layout = scheme.layout();
    maxwellian = scheme.newMaxwellian(physics);
    rows = new double[scheme.waves().count()][0][];
  }

  /** Resets every cell. */
  public void impose(State state, double lambda) {
    for (int row : layout.cellRows()) {
      impose(state, lambda, row, layout.first(), layout.end(row));
    }
  }

  /** Does nothing to a state that stores no waves. */
  public void impose(State state, double lambda, int row, int from, int to) {
    if (state.auxiliaryCount() > 0) {
      for (int wave = 0; wave < rows.length; wave++) {
        rows[wave] = state.auxiliary(wave).row(row);
      }
      maxwellian.apply(state.conserved().row(row), lambda, rows, from, to);
    }
  }
}
