package kinetic.distribution.report;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rows of one probe, or of the force on one body. The file grows at its end, and is the only
 * record of them: a run that goes on reads it back, and cuts off what came after its checkpoint.
 */
final class ProbeFile {
  private static final Logger LOG = LoggerFactory.getLogger(ProbeFile.class);

  private final RunFolder folder;
  private final String name;
  private final int columns;
  private final byte[] header;
  private final Curves curves;
  private final StringBuilder waiting = new StringBuilder();

  /** Takes the names of the variables, which are identifiers and so need no quotes. */
  ProbeFile(RunFolder folder, String name, List<String> variables, Curves curves) {
    this.folder = folder;
    this.curves = curves;
    this.name = name;
    columns = variables.size();
    header = ("step,time," + String.join(",", variables) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  Curves curves() {
    return curves;
  }

  void add(long step, double time, double[] values) {
    waiting.append(step).append(',').append(time);
    for (double value : values) {
      waiting.append(',').append(value);
    }
    waiting.append('\n');
    curves.add(time, values);
  }

  int waitingBytes() {
    return waiting.length();
  }

  void flush() throws IOException {
    if (!folder.holds(name)) {
      folder.write(name, stream -> stream.write(header));
    }
    if (!waiting.isEmpty()) {
      byte[] rows = waiting.toString().getBytes(StandardCharsets.US_ASCII);
      waiting.setLength(0);
      folder.append(name, rows);
    }
  }

  /** Goes back to the row of a step. */
  void rewindTo(long step) throws IOException {
    Path file = folder.path().resolve(name);
    long rows = folder.holds(name) ? readUpTo(step, file) : 0;
    if (rows <= step) {
      LOG.warn(
          "{} lacks {} of the rows up to step {}. It goes on without them.",
          Words.printable(file.toString()),
          step + 1 - rows,
          step);
    }
  }

  private long readUpTo(long step, Path file) throws IOException {
    long size = Files.size(file);
    long kept = header.length;
    long rows = 0;
    // One character for each byte, so that lengths are offsets.
    try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
      for (byte expected : header) {
        if (lines.read() != Byte.toUnsignedInt(expected)) {
          throw changed(file, 1);
        }
      }
      String line;
      for (long last = -1; last < step && (line = lines.readLine()) != null; rows++) {
        // A kill can leave half a row at the end.
        if (kept + line.length() == size) {
          break;
        }
        double[] row = numbersIn(line);
        if (row.length != 2 + columns || !(row[0] > last)) {
          throw changed(file, rows + 2);
        }
        if (row[0] > step) {
          break;
        }
        last = (long) row[0];
        kept += line.length() + 1;
        curves.add(row[1], Arrays.copyOfRange(row, 2, row.length));
      }
    }
    folder.truncate(name, kept);
    return rows;
  }

  private static double[] numbersIn(String line) {
    try {
      return Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException _) {
      return new double[0];
    }
  }

  private static BadInputException changed(Path file, long line) {
    return new BadInputException(
        "%s:%s: this is not what the run wrote. Restore the file, or move it away to go on without its rows."
            .formatted(Words.printable(file.toString()), line));
  }
}
