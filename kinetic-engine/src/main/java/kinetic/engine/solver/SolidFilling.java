package kinetic.engine.solver;

import jakarta.inject.Inject;
import java.util.Arrays;
import kinetic.api.Physics;
import kinetic.api.VectorVariable;
import kinetic.engine.mesh.Admissibility;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.parallel.Ranks;

/**
 * Gives the solid cells a state on which kernels can run, whatever the case's formulas give there:
 * that of the grid's first fluid cell, brought to rest so that it breaks no symmetry.
 */
final class SolidFilling {
  private final Layout layout;
  private final SolidCells solid;
  private final Physics physics;
  private final Admissibility admissibility;
  private final Ranks ranks;

  @Inject
  SolidFilling(
      Layout layout, SolidCells solid, Physics physics, Admissibility admissibility, Ranks ranks) {
    this.layout = layout;
    this.solid = solid;
    this.physics = physics;
    this.admissibility = admissibility;
    this.ranks = ranks;
  }

  /** Takes a state whose fluid cells are admissible. */
  void fill(State state) {
    if (solid.isEmpty()) {
      return;
    }
    double[][] filling = atRest(firstFluid(state));
    for (int row : layout.cellRows()) {
      int[] runs = solid.solidRuns(row);
      for (int n = 0; n < runs.length; n += 2) {
        for (int v = 0; v < filling.length; v++) {
          Arrays.fill(state.conserved().row(row)[v], runs[n], runs[n + 1], filling[v][0]);
        }
      }
    }
  }

  private double[][] firstFluid(State state) {
    double place = Double.POSITIVE_INFINITY;
    long[] bits = new long[physics.variables().size()];
    for (int row : layout.cellRows()) {
      int i = solid.nextFluid(row, layout.first());
      if (i < layout.end(row)) {
        place =
            (double) layout.rowInGrid(row) * layout.grid().cells(0) + Cell.at(layout, row, i).i();
        Arrays.setAll(bits, v -> Double.doubleToRawLongBits(state.conserved().row(row)[v][i]));
        break;
      }
    }
    if (ranks.leastOf(place) != ranks.rank()) {
      Arrays.fill(bits, 0);
    }
    ranks.sum(bits);
    return Arrays.stream(bits)
        .mapToObj(word -> new double[] {Double.longBitsToDouble(word)})
        .toArray(double[][]::new);
  }

  private double[][] atRest(double[][] conserved) {
    double[][] variables = new double[conserved.length][1];
    double[][] resting = new double[conserved.length][1];
    physics.toVariables(conserved, variables, 0, 1);
    for (VectorVariable vector : physics.vectors()) {
      for (int d = 0; d < vector.components(); d++) {
        variables[vector.first() + d][0] = 0;
      }
    }
    physics.toConserved(variables, resting, 0, 1);
    return admissibility.admits(resting, 0, 1) ? resting : conserved;
  }
}
