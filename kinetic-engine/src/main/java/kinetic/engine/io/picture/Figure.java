package kinetic.engine.io.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Charts in rows of {@code columns}, under a title. */
public record Figure(String title, List<Chart> charts, int columns) {
  private static final int HEADING = 28;

  public void writePng(OutputStream stream) throws IOException {
    int[] margins = new int[columns];
    int[] widths = new int[columns];
    int[] heights = new int[Math.ceilDiv(charts.size(), columns)];
    for (int n = 0; n < charts.size(); n++) {
      margins[n % columns] = Math.max(margins[n % columns], charts.get(n).axes.margin());
      widths[n % columns] = Math.max(widths[n % columns], charts.get(n).width());
      heights[n / columns] = Math.max(heights[n / columns], Axes.TOP + charts.get(n).height());
    }
    int width =
        Math.max(sum(margins, columns) + sum(widths, columns), Glyphs.width(title) + HEADING);
    // Video encoders want even sizes.
    Canvas canvas = new Canvas((width + 1) & ~1, (HEADING + sum(heights, heights.length) + 5) & ~1);
    canvas.text(title, width / 2, HEADING / 2 + 2, Canvas.CENTRE);
    for (int n = 0; n < charts.size(); n++) {
      int left = sum(margins, n % columns + 1) + sum(widths, n % columns);
      charts.get(n).draw(canvas, left, HEADING + sum(heights, n / columns) + Axes.TOP);
    }
    canvas.writePng(stream);
  }

  private static int sum(int[] sizes, int count) {
    return Arrays.stream(sizes, 0, count).sum();
  }
}
