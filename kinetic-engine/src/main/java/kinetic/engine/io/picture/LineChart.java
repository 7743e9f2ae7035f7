package kinetic.engine.io.picture;

import java.util.List;

/** Curves in a frame, with a legend beside it. */
public final class LineChart extends Chart {
  private static final int SAMPLE = 20;
  private static final int GAP = 12;

  private final List<Curve> curves;

  public LineChart(Axes axes, List<Curve> curves) {
    super(axes);
    this.curves = curves;
  }

  private List<Curve> named() {
    return curves.stream().filter(curve -> !curve.label().isEmpty()).toList();
  }

  @Override
  int width() {
    int legend =
        named().stream()
            .mapToInt(curve -> SAMPLE + GAP + Glyphs.width(curve.label()))
            .max()
            .orElse(0);
    return axes.width() + 2 * GAP + legend;
  }

  @Override
  int height() {
    return Math.max(axes.height() + Axes.BOTTOM, named().size() * Glyphs.SIDE);
  }

  @Override
  void draw(Canvas canvas, int left, int top) {
    drawSolid(canvas, left, top);
    curves.forEach(curve -> curve.draw(canvas, axes, left, top));
    axes.draw(canvas, left, top);
    int x = left + axes.width() + GAP;
    int y = top + Glyphs.SIDE / 2;
    for (Curve curve : named()) {
      curve.stroke(canvas, x, y + 0.5, x + SAMPLE, y + 0.5);
      canvas.text(curve.label(), x + SAMPLE + GAP / 2 + 2, y, Canvas.LEFT);
      y += Glyphs.SIDE;
    }
  }
}
