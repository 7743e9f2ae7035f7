package kinetic.engine.setup.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import kinetic.engine.text.Words;

/** A file of points and their values. Every fault is an {@link IllegalArgumentException}. */
interface TableFile {
  /** Reads the header. The content tells the format, whatever the file is called. */
  static TableFile open(Path file, Columns columns) {
    try {
      return NetcdfTable.isMeant(file)
          ? new NetcdfTable(file, columns)
          : new TextTable(file, columns);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static IllegalArgumentException unreadable(IOException e) {
    return new IllegalArgumentException("the file cannot be read (" + Words.reason(e) + ")", e);
  }

  Places places();

  /** Tells of what the file holds, and the run does not take. */
  void warn();

  /**
   * Hands over each row, in the order of {@link Columns#names} and in an array that is reused.
   *
   * @param onGrid whether the receiver takes only known coordinates, which proves how they are read
   */
  void read(boolean onGrid, Consumer<double[]> rows);
}
