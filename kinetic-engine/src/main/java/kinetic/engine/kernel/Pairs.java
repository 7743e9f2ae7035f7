package kinetic.engine.kernel;

import java.util.Arrays;

/**
 * A difference formula along one axis, as a sum over the pairs of points ±p:
 *
 * <pre>
 * central[p] * (a[p] - a[-p]) + damping[p] * (u[p] + u[-p] - 2 u[0])
 * </pre>
 *
 * The pairs are padded to whole passes of a kernel with point 0, which adds nothing.
 */
public final class Pairs {
  final int[] points;
  final double[] central;
  final double[] damping;
  final Window flux;
  final Window state;
  final boolean alongRow;

  /**
   * A formula on the points ±1 to ±{@code reach}, whose weights are yet to be set. It can show the
   * points up to ±{@code view}, around each of several consecutive rows.
   */
  public Pairs(int axis, int reach, int view, int rows) {
    points = new int[Kernels.PAIRS_IN_PASS * Math.ceilDiv(reach, Kernels.PAIRS_IN_PASS)];
    Arrays.setAll(points, n -> n < reach ? n + 1 : 0);
    central = new double[points.length];
    damping = new double[points.length];
    flux = new Window(axis, -view, view, rows);
    state = new Window(axis, -view, view, rows);
    alongRow = axis == 0;
  }

  public void weigh(int point, double centralWeight, double dampingWeight) {
    central[point - 1] = centralWeight;
    damping[point - 1] = dampingWeight;
  }

  /** Names the rows of a and u that hold a point. Along x, those of point 0 hold them all. */
  public void set(int point, double[][] a, double[][] u) {
    flux.set(point, a);
    state.set(point, u);
  }

  /** Makes another of the rows point 0. They count from 0. */
  public void slideTo(int row) {
    flux.slideTo(row);
    state.slideTo(row);
  }

  double[] aRow(int variable, int point) {
    return flux.row(variable, alongRow ? 0 : point);
  }

  double[] uRow(int variable, int point) {
    return state.row(variable, alongRow ? 0 : point);
  }

  int offset(int point) {
    return alongRow ? point : 0;
  }

  double a(int variable, int point, int i) {
    return aRow(variable, point)[i + offset(point)];
  }

  double u(int variable, int point, int i) {
    return uRow(variable, point)[i + offset(point)];
  }

  public int passes() {
    return points.length / Kernels.PAIRS_IN_PASS;
  }
}
