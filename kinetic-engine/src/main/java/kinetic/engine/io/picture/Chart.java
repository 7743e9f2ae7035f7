package kinetic.engine.io.picture;

/** One panel of a {@link Figure}. */
public abstract sealed class Chart permits LineChart, MapChart {
  final Axes axes;

  Chart(Axes axes) {
    this.axes = axes;
  }

  /** The room from the left edge of the axes' area to the right end of the panel. */
  abstract int width();

  /** The room from the top edge of the axes' area down. */
  abstract int height();

  /** Draws with the corner of the axes' area at {@code (left, top)}. */
  abstract void draw(Canvas canvas, int left, int top);
}
