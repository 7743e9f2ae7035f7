package kinetic.engine.setup.input;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.engine.setup.casefile.TextFile;
import kinetic.engine.text.Words;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A table as Kinetic writes it, as a spreadsheet saves it, or as another code prints it. */
final class TextTable implements TableFile {
  private static final Logger LOG = LoggerFactory.getLogger(TextTable.class);
  private static final Pattern ERROR_VALUE =
      Pattern.compile("(?m)^(N/A|NV|NAME\\?|\\p{Lu}[\\p{Lu}/0]{2,7}!)(?=[,;|\\t]|\\h+[-+.0-9#])");

  private static final Pattern SOLID = Pattern.compile("1([.,]0*)?([eE]\\+?0+)?");

  private final Path file;
  private final Columns columns;
  private final Heading heading;
  private final Places places;

  /** Keeps the parser from holding a whole file that has no line ends, or an open quote. */
  private static final class BoundedRows extends FilterReader {
    private static final int LONGEST = 1 << 24;
    private int sinceLastRow;

    BoundedRows(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      sinceLastRow += count;
      if (sinceLastRow > LONGEST) {
        throw new IOException("a row has no end");
      }
      return count;
    }
  }

  TextTable(Path file, Columns columns) throws IOException {
    this.file = file;
    this.columns = columns;
    heading = Heading.find(file, columns);
    try {
      places = columns.locate(heading.titles());
    } catch (IllegalArgumentException e) {
      throw inLine(heading.line(), e);
    }
  }

  @Override
  public Places places() {
    return places;
  }

  @Override
  public void read(boolean onGrid, Consumer<double[]> rows) {
    Decimals decimals = new Decimals(heading.delimiter());
    double[] row = columns.blankRow(places);
    long line = heading.end();
    try (BufferedReader reader = TextFile.open(file)) {
      for (int skipped = 0; skipped < heading.end(); skipped++) {
        reader.readLine();
      }
      BoundedRows bounded = new BoundedRows(reader);
      CSVParser parser = heading.formatOfRows().parse(bounded);
      for (CSVRecord record : parser) {
        bounded.sinceLastRow = 0;
        line = heading.end() + parser.getCurrentLineNumber();
        requireNoErrorValue(record.getComment(), "above");
        List<String> fields = Heading.fields(record, heading.delimiter());
        if (!fields.stream().allMatch(String::isEmpty) && !Heading.isComment(fields.getFirst())) {
          parse(fields, decimals, onGrid, row);
          rows.accept(row);
        }
      }
      requireNoErrorValue(parser.getTrailerComment(), "below");
    } catch (IllegalArgumentException e) {
      throw inLine(line, e);
    } catch (IOException e) {
      throw TableFile.unreadable(e);
    } catch (UncheckedIOException e) {
      throw new IllegalArgumentException(
          "the file is not CSV (%s). Save it again"
              .formatted(Words.reason(Objects.requireNonNull(e.getCause()))),
          e);
    }
    decimals.requireUnambiguous();
  }

  /** A row that starts with a spreadsheet's error would pass for a comment, and leave a gap. */
  private static void requireNoErrorValue(@Nullable String comments, String where) {
    Matcher error = ERROR_VALUE.matcher(comments == null ? "" : comments);
    if (error.find()) {
      throw new IllegalArgumentException(
          "a row %s it starts with the error #%s. Correct it, or remove that row"
              .formatted(where, error.group(1)));
    }
  }

  @Override
  public void warn() {
    places.warn(file);
    if (heading.end() > heading.line()) {
      LOG.warn(
          "{}: line {} is taken for units, which are not converted.",
          Words.printable(file.toString()),
          heading.end());
    }
  }

  private static IllegalArgumentException inLine(long line, IllegalArgumentException fault) {
    return new IllegalArgumentException("in line " + line + ", " + fault.getMessage(), fault);
  }

  private void parse(List<String> fields, Decimals decimals, boolean onGrid, double[] row) {
    int titled = heading.titles().size();
    while (heading.titles().get(titled - 1).isEmpty()) {
      titled--;
    }
    if (IntStream.range(titled, fields.size()).anyMatch(n -> !fields.get(n).isEmpty())) {
      throw new IllegalArgumentException(
          "there are more values than the header has columns. "
              + (heading.delimiter() == ','
                  ? "With decimal commas, separate the columns by semicolons"
                  : "Remove those that have no title"));
    }
    if (heading.delimiter() == ' ' && fields.size() < titled) {
      // Between spaces, a gap would move the later values into the wrong columns.
      throw new IllegalArgumentException(
          "there are fewer values than the header has columns. Fill them in, or remove the row");
    }
    int mark = places.solid();
    boolean solid =
        mark != Places.ABSENT && mark < fields.size() && SOLID.matcher(fields.get(mark)).matches();
    for (int name = 0; name < row.length; name++) {
      int column = places.columns().get(name);
      if (column != Places.ABSENT) {
        String field = column < fields.size() ? fields.get(column) : "";
        row[name] =
            solid && !columns.isCoordinate(name) && !Decimals.isNumber(field)
                ? Double.NaN
                : decimals.parse(
                    columns.names().get(name), field, onGrid && columns.isCoordinate(name));
      }
    }
  }
}
