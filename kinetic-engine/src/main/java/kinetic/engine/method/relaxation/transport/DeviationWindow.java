package kinetic.engine.method.relaxation.transport;

import java.util.Arrays;
import kinetic.api.ScratchRows;
import kinetic.api.WaveWindow;
import kinetic.engine.mesh.medium.Passengers;

/**
 * Shows limiters and nonlinear stencils the deviation of a wave from the equilibrium, on top of the
 * equilibrium at the upwind point. So they see true sizes, and a steady state as a constant.
 */
final class DeviationWindow implements WaveWindow {
  private final Passengers passengers;
  private final int first;
  private final ScratchRows[] points;
  private final ScratchRows faceRows;
  private int axis;

  DeviationWindow(Passengers passengers, int first, int last) {
    this.passengers = passengers;
    this.first = first;
    faceRows = new ScratchRows(passengers.rows());
    points = new ScratchRows[last - first + 1];
    Arrays.setAll(points, n -> new ScratchRows(passengers.rows()));
  }

  /** Takes the points around some faces. */
  WaveWindow of(WaveWindow wave, int from, int to) {
    axis = wave.axis();
    double[][] upwind = points[-first].get(to);
    for (int v = passengers.evolved(); v < upwind.length; v++) {
      System.arraycopy(wave.row(v, 0), from + wave.offset(0), upwind[v], from, to - from);
    }
    for (int point = first; point < first + points.length; point++) {
      for (int v = 0; v < passengers.evolved(); v++) {
        int twin = passengers.twinOf(v);
        double[] out = points[point - first].get(to)[v];
        rebase(wave.row(v, point), wave.row(twin, point), wave.offset(point), v, out, from, to);
      }
    }
    return this;
  }

  /** The values at those faces, in the same terms and in rows that a limiter may change. */
  double[][] rebased(double[][] faces, int from, int to) {
    double[][] shown = faceRows.get(to);
    for (int v = 0; v < passengers.evolved(); v++) {
      rebase(faces[v], faces[passengers.twinOf(v)], 0, v, shown[v], from, to);
    }
    for (int v = passengers.evolved(); v < faces.length; v++) {
      System.arraycopy(row(v, 0), from, shown[v], from, to - from);
    }
    return shown;
  }

  /** Adds what was changed in those rows. A face that was left alone keeps its bits. */
  void passOn(double[][] faces, int from, int to) {
    for (int v = 0; v < passengers.evolved(); v++) {
      double[] own = faces[v], twin = faces[passengers.twinOf(v)], shown = faceRows.get(to)[v];
      double[] base = row(passengers.twinOf(v), 0);
      for (int i = from; i < to; i++) {
        own[i] += shown[i] - (base[i] + (own[i] - twin[i]));
      }
    }
  }

  private void rebase(
      double[] own, double[] twin, int offset, int v, double[] out, int from, int to) {
    double[] base = row(passengers.twinOf(v), 0);
    for (int i = from; i < to; i++) {
      out[i] = base[i] + (own[i + offset] - twin[i + offset]);
    }
  }

  @Override
  public int axis() {
    return axis;
  }

  @Override
  public double[] row(int variable, int point) {
    return points[(variable < passengers.evolved() ? point : 0) - first].get(0)[variable];
  }

  @Override
  public int offset(int point) {
    return 0;
  }
}
