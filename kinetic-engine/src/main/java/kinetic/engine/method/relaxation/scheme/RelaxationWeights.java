package kinetic.engine.method.relaxation.scheme;

/**
 * Solves the implicit relaxation of one sweep, once for the whole grid.
 *
 * <p>With D = F - M(F), the outputs satisfy {@code (I + mu W) D = R - mu V D'}. R is the
 * transported state less its Maxwellian, and D' belongs to earlier stages. So D is a fixed
 * combination of R and D', whose weights stay bounded however small epsilon is.
 */
public final class RelaxationWeights {
  /** Beyond this the weights no longer change, and their products could overflow. */
  private static final double STIFFEST = 1e100;

  private final Tableau tableau;
  private final Schedule.Sweep sweep;
  private final int size;

  /** The matrix I + mu W, beside the right-hand sides that become the weights. */
  private final double[][] system;

  public RelaxationWeights(Tableau tableau, Schedule.Sweep sweep) {
    this.tableau = tableau;
    this.sweep = sweep;
    size = sweep.outputs.length;
    system = new double[size][2 * size + sweep.relaxed.length];
  }

  /** Computes the weights for {@code mu = dt / epsilon}. */
  public void update(double stiffness) {
    double mu = Math.min(stiffness, STIFFEST);
    for (int p = 0; p < size; p++) {
      for (int q = 0; q < size; q++) {
        double identity = p == q ? 1 : 0;
        system[p][q] = identity + mu * tableau.relaxation(sweep.outputs[p], sweep.outputs[q]);
        system[p][size + q] = identity;
      }
      for (int n = 0; n < sweep.relaxed.length; n++) {
        system[p][2 * size + n] = -mu * tableau.relaxation(sweep.outputs[p], sweep.relaxed[n]);
      }
    }
    for (int column = 0; column < size; column++) {
      eliminate(column);
    }
  }

  /** One step of Gauss-Jordan elimination with partial pivoting. */
  private void eliminate(int column) {
    for (int p = column + 1; p < size; p++) {
      if (Math.abs(system[p][column]) > Math.abs(system[column][column])) {
        double[] larger = system[p];
        system[p] = system[column];
        system[column] = larger;
      }
    }
    double[] pivotRow = system[column];
    double pivot = pivotRow[column];
    for (int n = 0; n < pivotRow.length; n++) {
      pivotRow[n] /= pivot;
    }
    for (int p = 0; p < size; p++) {
      double factor = system[p][column];
      for (int n = 0; p != column && n < pivotRow.length; n++) {
        system[p][n] -= factor * pivotRow[n];
      }
    }
  }

  /** The weight of R of output q in D of output p. */
  public double ofResidual(int p, int q) {
    return system[p][size + q];
  }

  /** The weight of D of the earlier stage {@code sweep.relaxed[n]} in D of output p. */
  public double ofEarlier(int p, int n) {
    return system[p][2 * size + n];
  }
}
