package kinetic.engine.io.picture;

import java.util.function.DoubleBinaryOperator;

/** One panel of a {@link Figure}. */
public abstract sealed class Chart permits LineChart, MapChart, Sketch {
  /** The colour of obstacles, which is in no colour map. */
  public static final int SOLID = 0xB39B74;

  final Axes axes;
  private DoubleBinaryOperator solid = (_, _) -> 0;

  Chart(Axes axes) {
    this.axes = axes;
  }

  /** Paints the places, at given shares of the x and the y axis, where a value is above 0. */
  public Chart withSolid(DoubleBinaryOperator solid) {
    this.solid = solid;
    return this;
  }

  final void drawSolid(Canvas canvas, int left, int top) {
    for (int y = 0; y < axes.height(); y++) {
      for (int x = 0; x < axes.width(); x++) {
        if (solid.applyAsDouble((x + 0.5) / axes.width(), 1 - (y + 0.5) / axes.height()) > 0) {
          canvas.paint(left + x, top + y, SOLID, 1);
        }
      }
    }
  }

  /** The room from the left edge of the axes' area to the right end of the panel. */
  abstract int width();

  /** The room from the top edge of the axes' area down. */
  abstract int height();

  /** Draws with the corner of the axes' area at {@code (left, top)}. */
  abstract void draw(Canvas canvas, int left, int top);
}
