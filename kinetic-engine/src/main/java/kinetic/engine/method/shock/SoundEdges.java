package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import java.util.BitSet;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;
import kinetic.engine.mesh.floor.FlooredPhysics;

/**
 * Gives both edges of a cell the cell's own state, where either is not admissible. The edges of a
 * system that has only conserved variables, or empty cells, also have to keep near the speeds of
 * the cells around: limiting a mass and a momentum each by itself does not limit their ratio. Edges
 * inside {@link SlowShocks} are drawn in.
 */
public final class SoundEdges {
  /** What the edge at a smooth extremum can exceed three cells by. */
  private static final double SPEED_MARGIN = 0.125;

  /** Edges whose positive quantities agree within this factor hold no shock between them. */
  private static final double LEVEL = 0.98;

  private final Physics physics;
  private final ShockKernels kernels;
  private final InnerWaves inner;
  private final MaterialFaces materials;

  private final int quantities;
  private final boolean watchesSpeeds;
  private final BitSet steep = new BitSet();
  private final ScratchRows valueRow = new ScratchRows(1);
  private final ScratchRows cellSpeeds = new ScratchRows(2);
  private final ScratchRows edgeSpeeds = new ScratchRows(2);

  @Inject
  SoundEdges(Physics physics, ShockKernels kernels, InnerWaves inner) {
    this.inner = inner;
    this.physics = physics;
    this.kernels = kernels;
    materials = new MaterialFaces(physics);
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
    for (int n = 0; materials.arePossible() && n < count; n++) {

      if (materials.part(axis, edges, lower + n, upper + n)
          || materials.mislead(axis, cells, first + n, stride)) {
        flatten(cells, first + n, edges, lower + n, upper + n);
      }
    }
    steep.clear();
    for (int quantity = 0; quantity < quantities; quantity++) {
      inspect(quantity, cells, first, edges, lower, upper, count);
    }
    boolean mayHoldShock = cells.length > 1 && !steep.isEmpty();
    if (!mayHoldShock && !watchesSpeeds) {
      return;
    }
    int reach = SlowShocks.REACH * stride;
    double[][] around = cellSpeeds.get(first + count + reach);
    physics.signedSpeeds(axis, cells, around[0], around[1], first - reach, first + count + reach);
    for (int n = steep.nextSetBit(0); mayHoldShock && n >= 0; n = steep.nextSetBit(n + 1)) {
      double share = SlowShocks.flattening(around[0], around[1], first + n, stride);
      for (int v = 0; share > 0 && v < edges.length; v++) {
        edges[v][lower + n] += share * (cells[v][first + n] - edges[v][lower + n]);
        edges[v][upper + n] += share * (cells[v][first + n] - edges[v][upper + n]);
      }
    }
    if (!watchesSpeeds) {
      return;
    }
    double[][] own = edgeSpeeds.get(Math.max(lower, upper) + count);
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

  /** One search finds the steep cells and those with a bad edge, since level edges are positive. */
  private void inspect(
      int quantity,
      double[][] cells,
      int first,
      double[][] edges,
      int lower,
      int upper,
      int count) {
    double[] values = valueRow.get(Math.max(lower, upper) + count)[0];
    physics.positiveQuantity(quantity, edges, values, lower, lower + count);
    physics.positiveQuantity(quantity, edges, values, upper, upper + count);
    for (int start = 0; start < count; start += Long.SIZE) {
      long unlike =
          kernels.unlike(
              values, lower + start, upper + start, LEVEL, Math.min(Long.SIZE, count - start));
      for (; unlike != 0; unlike &= unlike - 1) {
        int n = start + Long.numberOfTrailingZeros(unlike);
        if (values[lower + n] > 0 && values[upper + n] > 0) {
          steep.set(n);
        } else {
          flatten(cells, first + n, edges, lower + n, upper + n);
        }
      }
    }
  }

  static void flatten(double[][] cells, int cell, double[][] edges, int one, int other) {
    for (int v = 0; v < edges.length; v++) {
      edges[v][one] = cells[v][cell];
      edges[v][other] = cells[v][cell];
    }
  }
}
