package kinetic.engine.method.relaxation.transport;

import kinetic.engine.kernel.Pairs;
import kinetic.engine.kernel.Runs;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.obstacle.SolidCells;
import kinetic.engine.method.obstacle.Belt;

/** Adds the belt's flux at its faces along one axis, and takes the linear one away. */
final class BeltCorrection {
  private final BeltStages stages;
  private final SolidCells solid;
  private final int axis;
  private final LinearFaces linearFaces;
  private final Runs runs;
  private final double[] linear = new double[FaceCorrection.CAPACITY + Layout.LINE];
  private double[][] fluxes = {};
  private int from;
  private int to;

  BeltCorrection(BeltStages stages, SolidCells solid, int axis, LinearFaces linearFaces) {
    this.stages = stages;
    this.solid = solid;
    this.axis = axis;
    this.linearFaces = linearFaces;
    runs = linearFaces.newRuns();
  }

  /** Starts on the faces of a range of cells. */
  void begin(State stage, int from, int to) {
    fluxes = stages.of(stage);
    this.from = from;
    this.to = to + Layout.indexStep(axis);
  }

  /** Drops the faces of the belt and of the solid from a rising list, and returns its length. */
  int dropFrom(int row, int[] faces, int count) {
    Belt.Row belt = stages.belt.row(axis, row);
    if (belt.indices.length == 0 && solid.solidRuns(row).length == 0) {
      return count;
    }
    int kept = 0;
    for (int n = 0, m = 0; n < count; n++) {
      while (m < belt.indices.length && belt.indices[m] < faces[n]) {
        m++;
      }
      boolean inBelt = m < belt.indices.length && belt.indices[m] == faces[n];
      if (!inBelt && !solid.isSolid(row, faces[n])) {
        faces[kept++] = faces[n];
      }
    }
    return kept;
  }

  /** Corrects a row of faces, which are the lower (side 0) or upper ones of some cells. */
  void correct(int row, Pairs cells, int side, double lambda, AddedFlux added) {
    Belt.Row belt = stages.belt.row(axis, row);
    int last = belt.from(to);
    for (int first = belt.from(from); first < last; first += FaceCorrection.CAPACITY) {
      int count = Math.min(FaceCorrection.CAPACITY, last - first);
      runs.set(belt.indices, first, first + count);
      for (int v = 0; v < fluxes.length; v++) {
        linearFaces.pack(cells, v, side, lambda, runs, linear);
        for (int n = 0; n < count; n++) {
          added.flux[v][belt.indices[first + n]] = fluxes[v][belt.numbers[first + n]] - linear[n];
        }
      }
      System.arraycopy(belt.indices, first, added.faces, added.count, count);
      added.count += count;
    }
  }
}
