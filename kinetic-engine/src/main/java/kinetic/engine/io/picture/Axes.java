package kinetic.engine.io.picture;

import java.util.List;

/** The frame of a chart, with its title, ticks and labels, around an area of a given size. */
public record Axes(String title, Scale x, Scale y, int width, int height) {
  static final int TOP = 30;
  static final int BOTTOM = 46;
  static final int TICK = 4;

  /** Room for the usual labels, so that the frames of a series have one size. */
  private static final int USUAL_LABEL = 52;

  private static final int TICK_SPACING = 30;

  /** The width of the widest label of an upright scale. */
  static int labelWidth(Scale scale, int height) {
    return Math.max(USUAL_LABEL, widest(uprightTicks(scale, height)));
  }

  static List<Scale.Tick> uprightTicks(Scale scale, int height) {
    return scale.ticks(Math.min(10, height / TICK_SPACING));
  }

  private static int widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToInt(tick -> Glyphs.width(tick.text())).max().orElse(0);
  }

  /** The room to the left of the area. */
  int margin() {
    return labelWidth(y, height) + Glyphs.width(y.label()) + 22;
  }

  double across(double value) {
    return x.share(value) * width;
  }

  double down(double value) {
    return (1 - y.share(value)) * height;
  }

  /** Draws around the area whose corner is at {@code (left, top)}. */
  void draw(Canvas canvas, int left, int top) {
    canvas.outline(left, top, width, height);
    canvas.text(title, left, top - 14, Canvas.LEFT);
    int room = widest(x.ticks(10)) + 36;
    for (Scale.Tick tick : x.ticks(Math.min(10, width / room))) {
      int at = left + Math.min(width - 1, (int) across(tick.value()));
      canvas.fill(at, top + height + 1, 1, TICK, Canvas.INK);
      canvas.text(tick.text(), at, top + height + 15, Canvas.CENTRE);
    }
    canvas.text(x.label(), left + width / 2, top + height + 33, Canvas.CENTRE);
    for (Scale.Tick tick : uprightTicks(y, height)) {
      int at = top + Math.min(height - 1, (int) down(tick.value()));
      canvas.fill(left - 1 - TICK, at, TICK, 1, Canvas.INK);
      canvas.text(tick.text(), left - 2 * TICK, at, Canvas.RIGHT);
    }
    int labels = widest(uprightTicks(y, height));
    canvas.text(y.label(), left - labels - 16, top + height / 2, Canvas.RIGHT);
  }
}
