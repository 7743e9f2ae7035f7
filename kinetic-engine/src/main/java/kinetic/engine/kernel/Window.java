package kinetic.engine.kernel;

import kinetic.api.WaveWindow;

/** The rows around a row of faces or cells, numbered along an axis. */
public final class Window implements WaveWindow {
  private final int axis;
  private final int first;
  private final double[][][] rows;
  private int origin;
  private int step;

  /** A window on the points from {@code first} to {@code last}. */
  public Window(int axis, int first, int last) {
    this.axis = axis;
    this.first = first;
    rows = new double[last - first + 1][0][];
  }

  @Override
  public int axis() {
    return axis;
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + rows.length - 1;
  }

  /** Places point {@code p} at the offset {@code origin + step * p} in its row. */
  public void shift(int origin, int step) {
    this.origin = origin;
    this.step = step;
  }

  public void set(int point, double[][] row) {
    rows[point - first] = row;
  }

  @Override
  public double[] row(int variable, int point) {
    return rows[point - first][variable];
  }

  @Override
  public int offset(int point) {
    return origin + step * point;
  }
}
