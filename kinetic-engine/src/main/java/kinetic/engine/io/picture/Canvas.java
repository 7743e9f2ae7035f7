package kinetic.engine.io.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Pixels to draw on, with y running down. What falls outside is dropped. */
final class Canvas {
  static final int INK = 0x222222;
  static final int PAPER = 0xFFFFFF;

  /** The share of a text's width that lies to the left of its anchor. */
  static final double LEFT = 0;

  static final double CENTRE = 0.5;
  static final double RIGHT = 1;

  private final int width;
  private final int height;
  private final int[] pixels;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
    Arrays.fill(pixels, PAPER);
  }

  void paint(int x, int y, int colour, double coverage) {
    if (coverage > 0 && x >= 0 && x < width && y >= 0 && y < height) {
      int at = y * width + x;
      pixels[at] = coverage >= 1 ? colour : ColourMap.mix(pixels[at], colour, coverage);
    }
  }

  void fill(int left, int top, int across, int down, int colour) {
    for (int y = top; y < top + down; y++) {
      for (int x = left; x < left + across; x++) {
        paint(x, y, colour, 1);
      }
    }
  }

  /** Draws a line of one pixel around a rectangle. */
  void outline(int left, int top, int across, int down) {
    fill(left - 1, top - 1, across + 2, 1, INK);
    fill(left - 1, top + down, across + 2, 1, INK);
    fill(left - 1, top, 1, down, INK);
    fill(left + across, top, 1, down, INK);
  }

  /** Draws a smooth line with round ends; a dot if the ends meet. */
  void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
    double reach = thickness / 2 + 0.5;
    double dx = x1 - x0;
    double dy = y1 - y0;
    double squaredLength = Math.max(dx * dx + dy * dy, 1e-12);
    int right = (int) Math.min(width - 1, Math.max(x0, x1) + reach);
    int bottom = (int) Math.min(height - 1, Math.max(y0, y1) + reach);
    for (int y = (int) Math.max(0, Math.min(y0, y1) - reach); y <= bottom; y++) {
      for (int x = (int) Math.max(0, Math.min(x0, x1) - reach); x <= right; x++) {
        double px = x + 0.5 - x0;
        double py = y + 0.5 - y0;
        double along = Math.clamp((px * dx + py * dy) / squaredLength, 0, 1);
        double offX = px - along * dx;
        double offY = py - along * dy;
        paint(x, y, colour, reach - Math.sqrt(offX * offX + offY * offY));
      }
    }
  }

  /** Writes a line of text whose middle is at the height {@code y}. */
  void text(String text, int x, int y, double anchor) {
    int pen = x - (int) (anchor * Glyphs.width(text)) - Glyphs.BEARING;
    for (int letter : text.codePoints().toArray()) {
      for (int down = 0; down < Glyphs.SIDE; down++) {
        for (int across = 0; across < Glyphs.SIDE; across++) {
          paint(
              pen + across, y - Glyphs.SIDE / 2 + down, INK, Glyphs.coverage(letter, across, down));
        }
      }
      pen += Glyphs.advance(letter);
    }
  }

  void writePng(OutputStream stream) throws IOException {
    Png.write(width, pixels, stream);
  }
}
