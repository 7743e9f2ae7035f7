package kinetic.engine.method.relaxation.transport;

import kinetic.engine.mesh.Layout;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.WaveSum;

/** The radial flux that the face values of stored waves carry together. */
final class SummedFaces {
  private final int axis;
  private final int[] moving;
  private final WaveSum sum;
  private final double[][][] byWave;
  private final double[][][] bySide;

  SummedFaces(Scheme scheme) {
    Layout layout = scheme.layout();
    axis = layout.grid().radialAxis();
    moving = scheme.waves().movingAlong(axis);
    sum = WaveSum.flux(scheme.waves(), axis, layout, scheme.kernels());
    byWave = new double[scheme.waves().count()][0][];
    bySide = layout.newRows(2, scheme.variables());
  }

  /** Takes the values of the moving waves on one side of a range of cells. */
  double[][] flux(double[][][] values, double lambda, int side, int from, int to) {
    for (int n = 0; n < moving.length; n++) {
      byWave[moving[n]] = values[n];
    }
    sum.apply(lambda, byWave, bySide[side], from, to + Layout.indexStep(axis));
    return bySide[side];
  }
}
