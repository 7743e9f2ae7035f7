package kinetic.engine.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes each frame as a table: the coordinates and the variables, a row for each cell. */
public final class CsvWriter extends AbstractPlugin implements WriterPlugin {
  private static final int BUFFER = 1 << 15;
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
            stream -> write(frame, setup.grid(), setup.physics().variables(), stream));
  }

  private static void write(Frame frame, Grid grid, List<String> names, OutputStream stream)
      throws IOException {
    StringBuilder text = new StringBuilder();
    CSVPrinter printer = new CSVPrinter(text, FORMAT);
    printer.printRecord(
        Stream.concat(
                IntStream.range(0, grid.dimensions()).mapToObj(Grid::axisName), names.stream())
            .toList());
    String[][] centres = new String[grid.dimensions()][];
    Arrays.setAll(
        centres,
        axis ->
            IntStream.range(0, grid.cells(axis))
                .mapToObj(i -> decimal(grid.centre(axis, i)))
                .toArray(String[]::new));
    double[][] variables = new double[names.size()][grid.cells(0)];
    for (int k = 0; k < grid.cells(2); k++) {
      for (int j = 0; j < grid.cells(1); j++) {
        frame.readRow(j, k, variables);
        for (int i = 0; i < grid.cells(0); i++) {
          for (int axis = 0; axis < centres.length; axis++) {
            printer.print(centres[axis][axis == 0 ? i : axis == 1 ? j : k]);
          }
          for (double[] variable : variables) {
            printer.print(decimal(variable[i]));
          }
          printer.println();
          if (text.length() > BUFFER) {
            drain(text, stream);
          }
        }
      }
    }
    drain(text, stream);
  }

  private static void drain(StringBuilder text, OutputStream stream) throws IOException {
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }

  /** The shortest decimal that reads back as the value. Adding zero drops the sign of a zero. */
  private static String decimal(double value) {
    return Double.toString(value + 0.0);
  }
}
