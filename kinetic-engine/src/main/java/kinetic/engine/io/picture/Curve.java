package kinetic.engine.io.picture;

import java.util.function.IntToDoubleFunction;

/**
 * Points joined by lines. A point that is not finite leaves a gap.
 *
 * @param label its name in the legend; empty for none
 */
public record Curve(
    String label,
    int points,
    IntToDoubleFunction x,
    IntToDoubleFunction y,
    int colour,
    Style style) {

  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  /** How a curve is drawn. */
  public enum Style {
    THIN,
    BOLD,
    MARKED
  }

  public static int colourOf(int series) {
    return COLOURS[series % COLOURS.length];
  }

  /** Draws the part that lies in the axes' area. */
  void draw(Canvas canvas, Axes axes, int left, int top) {
    double lastX = Double.NaN;
    double lastY = Double.NaN;
    for (int n = 0; n < points; n++) {
      double across = axes.across(x.applyAsDouble(n));
      double down = axes.down(y.applyAsDouble(n));
      if (!(across >= 0 && across <= axes.width() && down >= 0 && down <= axes.height())) {
        lastX = Double.NaN;
        continue;
      }
      boolean starts = Double.isNaN(lastX);
      stroke(
          canvas,
          starts ? left + across : lastX,
          starts ? top + down : lastY,
          left + across,
          top + down);
      lastX = left + across;
      lastY = top + down;
    }
  }

  void stroke(Canvas canvas, double x0, double y0, double x1, double y1) {
    canvas.line(x0, y0, x1, y1, style == Style.THIN ? 1 : 1.8, colour);
    if (style == Style.MARKED) {
      canvas.line(x1, y1, x1, y1, 6, colour);
    }
  }
}
