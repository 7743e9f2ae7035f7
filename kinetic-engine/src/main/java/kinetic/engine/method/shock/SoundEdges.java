package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;

/** Gives both edges of a cell the cell's own state, where either is not admissible. */
public final class SoundEdges {
  private final Physics physics;
  private final ShockKernels kernels;
  private final int quantities;
  private final ScratchRows valueRow = new ScratchRows(1);

  @Inject
  SoundEdges(Physics physics, ShockKernels kernels) {
    this.physics = physics;
    this.kernels = kernels;
    quantities = physics.positiveQuantities().size();
  }

  /**
   * Takes {@code count} cells from index {@code first} on, with edges from {@code lower} and {@code
   * upper} on.
   */
  public void enforce(
      double[][] cells, int first, double[][] edges, int lower, int upper, int count) {
    enforceSide(cells, first, edges, lower, upper, count);
    enforceSide(cells, first, edges, upper, lower, count);
  }

  private void enforceSide(
      double[][] cells, int first, double[][] edges, int side, int other, int count) {
    int end = side + count;
    double[] values = valueRow.get(end)[0];
    for (int quantity = 0; quantity < quantities; quantity++) {
      physics.positiveQuantity(quantity, edges, values, side, end);
      for (int i = kernels.firstNotAbove(values, 0, values, side, end);
          i < end;
          i = kernels.firstNotAbove(values, 0, values, i + 1, end)) {
        for (int v = 0; v < edges.length; v++) {
          edges[v][i] = cells[v][first + i - side];
          edges[v][other + i - side] = edges[v][i];
        }
      }
    }
  }
}
