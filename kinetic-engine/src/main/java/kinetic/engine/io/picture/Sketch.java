package kinetic.engine.io.picture;

import java.util.List;

/** Flat colours and curves in a frame, with no scale of values. */
public final class Sketch extends Chart {
  private static final int GAP = 24;

  /** The colour of a pixel, counted from the lower left corner. */
  public interface Pixels {
    int colourAt(int across, int up);
  }

  private final Pixels pixels;
  private final List<Curve> curves;

  public Sketch(Axes axes, Pixels pixels, List<Curve> curves) {
    super(axes);
    this.pixels = pixels;
    this.curves = curves;
  }

  @Override
  int width() {
    return Math.max(axes.width(), Glyphs.width(axes.title())) + GAP;
  }

  @Override
  int height() {
    return axes.height() + Axes.BOTTOM;
  }

  @Override
  void draw(Canvas canvas, int left, int top) {
    for (int y = 0; y < axes.height(); y++) {
      for (int x = 0; x < axes.width(); x++) {
        canvas.paint(left + x, top + y, pixels.colourAt(x, axes.height() - 1 - y), 1);
      }
    }
    curves.forEach(curve -> curve.draw(canvas, axes, left, top));
    axes.draw(canvas, left, top);
  }
}
