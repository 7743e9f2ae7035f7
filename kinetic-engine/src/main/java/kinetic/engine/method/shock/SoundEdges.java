package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.floor.FlooredPhysics;

/**
 * Gives both edges of a cell the cell's own state, where either is not admissible. The edges of a
 * system that has only conserved variables, or empty cells, also have to keep near the speeds of
 * the cells around: limiting a mass and a momentum each by itself does not limit their ratio.
 */
public final class SoundEdges {
  /** What the edge at a smooth extremum can exceed three cells by. */
  private static final double SPEED_MARGIN = 0.125;

  private final Physics physics;
  private final ShockKernels kernels;
  private final InnerWaves inner;
  private final int quantities;
  private final boolean watchesSpeeds;
  private final ScratchRows valueRow = new ScratchRows(1);
  private final ScratchRows cellSpeeds = new ScratchRows(2);
  private final ScratchRows edgeSpeeds = new ScratchRows(2);

  @Inject
  SoundEdges(Physics physics, ShockKernels kernels, InnerWaves inner) {
    this.inner = inner;
    this.physics = physics;
    this.kernels = kernels;
    quantities = physics.positiveQuantities().size();
    watchesSpeeds =
        (physics.variables().size() > 1 && physics.variables().equals(physics.conservedVariables()))
            || FlooredPhysics.emptyCellsOf(physics).isPresent();
  }

  /**
   * Takes {@code count} cells from index {@code first} on, with edges from {@code lower} and {@code
   * upper} on. A cell's neighbours along the axis lie {@code stride} away.
   */
  public void enforce(
      int axis,
      double[][] cells,
      int first,
      int stride,
      double[][] edges,
      int lower,
      int upper,
      int count) {
    inner.flatten(axis, cells, first, edges, lower, upper, count);
    enforceSide(cells, first, edges, lower, upper, count);
    enforceSide(cells, first, edges, upper, lower, count);
    if (!watchesSpeeds) {
      return;
    }
    double[][] around = cellSpeeds.get(first + count + stride);
    double[][] own = edgeSpeeds.get(Math.max(lower, upper) + count);
    physics.signedSpeeds(axis, cells, around[0], around[1], first - stride, first + count + stride);
    physics.signedSpeeds(axis, edges, own[0], own[1], lower, lower + count);
    physics.signedSpeeds(axis, edges, own[0], own[1], upper, upper + count);
    for (int n = 0; n < count; n++) {
      double slowest = Math.min(own[0][lower + n], own[0][upper + n]);
      double fastest = Math.max(own[1][lower + n], own[1][upper + n]);
      if (SpeedRange.isLeft(around, first + n, stride, SPEED_MARGIN, slowest, fastest)) {
        flatten(cells, first + n, edges, lower + n, upper + n);
      }
    }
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
        flatten(cells, first + i - side, edges, i, other + i - side);
      }
    }
  }

  private static void flatten(double[][] cells, int cell, double[][] edges, int one, int other) {
    for (int v = 0; v < edges.length; v++) {
      edges[v][one] = cells[v][cell];
      edges[v][other] = cells[v][cell];
    }
  }
}
