package kinetic.engine.io.picture;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A field in colours at its true aspect ratio, with a colour bar, and perhaps curves on top. */
public final class MapChart extends Chart {
  private static final int GAP = 12;
  private static final int BAR_WIDTH = 14;
  private static final int SHORTEST_BAR = 140;

  private final DoubleBinaryOperator field;
  private final Colouring colouring;
  private final List<Curve> curves;

  /**
   * Creates a chart whose axes come from {@link #trueToScale}.
   *
   * @param field the value at given shares of the x and the y axis; NaN is left blank
   */
  public MapChart(Axes axes, DoubleBinaryOperator field, Colouring colouring, List<Curve> curves) {
    super(axes);
    this.field = field;
    this.colouring = colouring;
    this.curves = curves;
  }

  /**
   * Axes on which a unit has one length along x and y, and {@code size} pixels span {@code
   * longest}.
   */
  public static Axes trueToScale(String title, Scale x, Scale y, int size, double longest) {
    return new Axes(
        title,
        x,
        y,
        Math.clamp(Math.round(size * ((x.high() - x.low()) / longest)), 1, size),
        Math.clamp(Math.round(size * ((y.high() - y.low()) / longest)), 1, size));
  }

  private int barHeight() {
    return Math.max(axes.height(), SHORTEST_BAR);
  }

  @Override
  int width() {
    int beside = 3 * GAP + BAR_WIDTH + Axes.labelWidth(colouring.shown(), barHeight());
    return Math.max(axes.width() + beside, Glyphs.width(axes.title()) + GAP);
  }

  @Override
  int height() {
    return Math.max(axes.height() + Axes.BOTTOM, barHeight() + GAP);
  }

  @Override
  void draw(Canvas canvas, int left, int top) {
    int[] colours = colouring.map().colours();
    for (int y = 0; y < axes.height(); y++) {
      for (int x = 0; x < axes.width(); x++) {
        double value = field.applyAsDouble((x + 0.5) / axes.width(), 1 - (y + 0.5) / axes.height());
        if (!Double.isNaN(value)) {
          canvas.paint(left + x, top + y, colours[colouring.levelOf(value)], 1);
        }
      }
    }
    drawSolid(canvas, left, top);
    curves.forEach(curve -> curve.draw(canvas, axes, left, top));
    axes.draw(canvas, left, top);
    drawBar(canvas, colours, left + axes.width() + GAP, top);
  }

  private void drawBar(Canvas canvas, int[] colours, int left, int top) {
    int height = barHeight();
    Scale values = colouring.shown();
    for (int y = 0; y < height; y++) {
      canvas.fill(left, top + y, BAR_WIDTH, 1, colours[colouring.levelAt(1 - (y + 0.5) / height)]);
    }
    canvas.outline(left, top, BAR_WIDTH, height);
    for (Scale.Tick tick : Axes.uprightTicks(values, height)) {
      int at = top + Math.min(height - 1, (int) ((1 - values.share(tick.value())) * height));
      canvas.fill(left + BAR_WIDTH + 1, at, Axes.TICK, 1, Canvas.INK);
      canvas.text(tick.text(), left + BAR_WIDTH + 2 * Axes.TICK, at, Canvas.LEFT);
    }
  }
}
