package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.AbstractPlugin;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.Options;
import kinetic.api.Setup;
import kinetic.api.WriterPlugin;
import kinetic.engine.io.FrameVariables;
import org.apache.commons.csv.CSVFormat;

/** Writes each frame as a table: the coordinates and the variables, a row for each cell. */
public final class CsvWriter extends AbstractPlugin implements WriterPlugin {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  public CsvWriter() {
    super("csv", "frame-NNNN.csv, with decimals that read back exactly");
  }

  @Override
  public FrameWriter create(Options options, Setup setup) {
    return (frame, folder) ->
        folder.write(
            String.format(Locale.ROOT, "frame-%04d.csv", frame.index()),
            stream ->
                write(frame, setup.grid(), FrameVariables.of(setup.physics(), frame), stream));
  }

  private static void write(Frame frame, Grid grid, List<String> names, OutputStream stream)
      throws IOException {
    stream.write(header(grid, names).getBytes(StandardCharsets.UTF_8));
    // Numbers need no quotes, so they bypass the printer.
    DecimalText text = new DecimalText(stream);
    String[] xs = centres(grid, 0);
    String[] ys = centres(grid, 1);
    String[] zs = centres(grid, 2);
    double[][] variables = new double[names.size()][xs.length];
    for (int k = 0; k < zs.length; k++) {
      for (int j = 0; j < ys.length; j++) {
        frame.readRow(j, k, variables);
        writeRow(xs, ys[j] + zs[k], variables, text);
      }
    }
    text.flush();
  }

  private static String header(Grid grid, List<String> names) throws IOException {
    StringBuilder header = new StringBuilder();
    FORMAT.printRecord(
        header,
        Stream.concat(
                IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName), names.stream())
            .toArray());
    return header.toString();
  }

  /** The cells' coordinates, after a comma if not first in a line; empty for a missing axis. */
  private static String[] centres(Grid grid, int axis) {
    if (axis >= grid.dimensions()) {
      return new String[] {""};
    }
    return IntStream.range(0, grid.cells(axis))
        .mapToObj(i -> (axis == 0 ? "" : ",") + DecimalText.of(grid.centre(axis, i)))
        .toArray(String[]::new);
  }

  private static void writeRow(String[] xs, String yAndZ, double[][] variables, DecimalText text)
      throws IOException {
    for (int i = 0; i < xs.length; i++) {
      text.append(xs[i]);
      text.append(yAndZ);
      for (double[] variable : variables) {
        text.append(',');
        text.append(variable[i]);
      }
      text.endLine();
    }
  }
}
