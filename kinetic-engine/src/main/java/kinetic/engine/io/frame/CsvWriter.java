package kinetic.engine.io.frame;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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
import kinetic.engine.io.Stretches;
import kinetic.engine.mesh.Block;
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
    // Many rows repeat the same x, whose text is worth keeping unless the rows are very long.
    String[] xs =
        grid.cells(0) <= Stretches.LONGEST
            ? IntStream.range(0, grid.cells(0))
                .mapToObj(i -> DecimalText.of(grid.centre(0, i)))
                .toArray(String[]::new)
            : new String[0];
    Image.copy(
        grid,
        Block.whole(grid),
        Stretches.of(frame, grid),
        names.size(),
        (first, count, variables) -> {
          int from = (int) (first % grid.cells(0));
          String yAndZ = yAndZ(grid, first / grid.cells(0));
          for (int i = 0; i < count; i++) {
            if (xs.length > 0) {
              text.append(xs[i]);
            } else {
              text.append(grid.centre(0, from + i));
            }
            text.append(yAndZ);
            for (double[] variable : variables) {
              text.append(',');
              text.append(variable[i]);
            }
            text.endLine();
          }
        });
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

  /** The other coordinates of a row of the grid, each after a comma. */
  private static String yAndZ(Grid grid, long row) {
    int[] cell = {0, (int) (row % grid.cells(1)), (int) (row / grid.cells(1))};
    return IntStream.range(1, grid.dimensions())
        .mapToObj(axis -> "," + DecimalText.of(grid.centre(axis, cell[axis])))
        .collect(Collectors.joining());
  }
}
