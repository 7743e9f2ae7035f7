package kinetic.engine.method.obstacle;

import kinetic.engine.mesh.obstacle.Cell;
import kinetic.engine.mesh.obstacle.CellMask;
import kinetic.engine.mesh.obstacle.RemoteCells;
import kinetic.engine.mesh.obstacle.Samples;

/**
 * What the passes of a split step do to the flow at the walls of a batch. Along a curved or slanted
 * wall, one pass alone turns the flow into the wall, and the others turn it back. A wall that
 * stopped this would be of first order, so it gives way by as much.
 */
final class Drift {
  /** A cell off each wall, and its fluid neighbours. */
  final Samples samples;

  final int[] centres;

  /** By axis: the samples below the centres, and then those above. */
  final int[][] neighbours;

  /** By axis, wall and variable: what that pass adds to the part that the wall's mirror flips. */
  final double[][][] changes;

  Drift(Batch.Side[] sides, int dimensions, CellMask mask, RemoteCells remote) {
    Samples.Builder list = new Samples.Builder(remote);
    centres = new int[sides.length];
    neighbours = new int[dimensions][2 * sides.length];
    for (int n = 0; n < sides.length; n++) {
      Cell centre = sides[n].ray().offshore();
      centres[n] = list.add(centre);
      for (int axis = 0; axis < dimensions; axis++) {
        for (int side = 0; side < 2; side++) {
          Cell next = centre.moved(axis, 2 * side - 1);
          boolean counts = mask.isInGrid(next) && !mask.isSolid(next);
          neighbours[axis][side * sides.length + n] = counts ? list.add(next) : centres[n];
        }
      }
    }
    samples = list.build();
    changes = new double[dimensions][sides.length][remote.variables()];
  }

  /** What the passes along some axes, given as bits, have added to a variable at a wall. */
  double after(int axes, int wall, int variable) {
    double sum = 0;
    for (int axis = 0; axis < changes.length; axis++) {
      sum += (axes >> axis & 1) == 1 ? changes[axis][wall][variable] : 0;
    }
    return sum;
  }
}
