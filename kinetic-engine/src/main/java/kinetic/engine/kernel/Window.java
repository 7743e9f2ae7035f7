package kinetic.engine.kernel;

import kinetic.api.WaveWindow;

/** The rows around a row of faces or cells, numbered along an axis. */
public final class Window implements WaveWindow {
  private final int axis;
  private final int first;
  private final int last;
  private final double[][][] rows;
  private int centre;
  private int origin;
  private int step;

  /** A window on the points from {@code first} to {@code last}. */
  public Window(int axis, int first, int last) {
    this(axis, first, last, 1);
  }

  /** As above, with room to {@link #slideTo} several consecutive places. */
  Window(int axis, int first, int last, int places) {
    this.axis = axis;
    this.first = first;
    this.last = last;
    rows = new double[last - first + places][0][];
    centre = -first;
  }

  /** Makes point 0 the one that is {@code place} at the start. */
  void slideTo(int place) {
    centre = place - first;
  }

  @Override
  public int axis() {
    return axis;
  }

  public int first() {
    return first;
  }

  public int last() {
    return last;
  }

  /** Places point {@code p} at the offset {@code origin + step * p} in its row. */
  public void shift(int origin, int step) {
    this.origin = origin;
    this.step = step;
  }

  public void set(int point, double[][] row) {
    rows[centre + point] = row;
  }

  @Override
  public double[] row(int variable, int point) {
    return rows[centre + point][variable];
  }

  @Override
  public int offset(int point) {
    return origin + step * point;
  }
}
