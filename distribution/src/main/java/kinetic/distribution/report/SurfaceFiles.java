package kinetic.distribution.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.Bodies;

/** Writes the present values along each labelled body to surface-LABEL.csv. */
final class SurfaceFiles {
  private SurfaceFiles() {}

  static void write(Bodies bodies, RunFolder folder) throws IOException {
    for (Map.Entry<String, List<double[]>> surface : bodies.surfaces().entrySet()) {
      folder.write(
          "surface-" + surface.getKey() + ".csv",
          stream -> write(bodies.surfaceColumns(), surface.getValue(), stream));
    }
  }

  /** The titles are identifiers, and so need no quotes. */
  private static void write(List<String> columns, List<double[]> rows, OutputStream stream)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    text.write(String.join(",", columns) + "\n");
    for (double[] row : rows) {
      for (int n = 0; n < row.length; n++) {
        // Adding zero drops the sign of a zero.
        text.write((row[n] + 0.0) + (n + 1 < row.length ? "," : "\n"));
      }
    }
    text.flush();
  }
}
