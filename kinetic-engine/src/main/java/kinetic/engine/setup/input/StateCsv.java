package kinetic.engine.setup.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.engine.setup.casefile.TextFile;
import kinetic.engine.text.Words;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a state from a CSV file, as Kinetic writes it or as a spreadsheet saves it. */
final class StateCsv {
  private static final Logger LOG = LoggerFactory.getLogger(StateCsv.class);
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final int LINES_SEARCHED = 100;
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\u200B]+|(?<![\\h\\u200B])[\\h\\u200B]+$");

  /** The line, counted from 1, that names the most columns when it is split at the delimiter. */
  private record Heading(int line, char delimiter, List<String> titles, long known) {}

  private final Path file;
  private final Columns columns;

  private StateCsv(Path file, Columns columns) {
    this.file = file;
    this.columns = columns;
  }

  /**
   * Hands over each row in the order of the names. A fault is an {@link IllegalArgumentException}.
   */
  static void read(Path file, Columns columns, Consumer<double[]> rows) {
    try {
      new StateCsv(file, columns).read(rows);
    } catch (IOException e) {
      throw new IllegalArgumentException("the file cannot be read (" + Words.reason(e) + ")", e);
    } catch (UncheckedIOException e) {
      throw new IllegalArgumentException(
          "the file is not CSV ("
              + Words.reason(Objects.requireNonNull(e.getCause()))
              + "). Save it again",
          e);
    }
  }

  private void read(Consumer<double[]> rows) throws IOException {
    Heading heading = findHeading();
    Decimals decimals = new Decimals(heading.delimiter());
    long line = heading.line();
    try (BufferedReader reader = TextFile.open(file)) {
      int[] positions = columns.locate(heading.titles());
      for (int skipped = 0; skipped < heading.line(); skipped++) {
        reader.readLine();
      }
      CSVParser parser = format(heading.delimiter()).parse(reader);
      for (CSVRecord record : parser) {
        line = heading.line() + parser.getCurrentLineNumber();
        List<String> fields = fields(record, heading.delimiter());
        if (!fields.stream().allMatch(String::isEmpty)) {
          rows.accept(numbers(fields, heading, positions, decimals));
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in line " + line + ", " + e.getMessage(), e);
    }
    decimals.requireUnambiguous();
    for (String title : columns.unknown(heading.titles())) {
      LOG.warn(
          "{}: the column \"{}\" is no coordinate and no variable, and is not used.",
          Words.printable(file.toString()),
          Words.excerpt(title));
    }
  }

  private Heading findHeading() throws IOException {
    Heading best = new Heading(0, ',', List.of(), 0);
    try (BufferedReader reader = TextFile.open(file)) {
      int number = 0;
      for (String line : reader.lines().limit(LINES_SEARCHED).toList()) {
        number++;
        for (char delimiter : DELIMITERS) {
          List<String> titles = split(line, delimiter);
          long known = titles.stream().filter(t -> columns.find(t) != Columns.ABSENT).count();
          // Between spaces, any sentence that mentions the variables would pass for a header.
          if (known > best.known() && (delimiter != ' ' || known == titles.size())) {
            best = new Heading(number, delimiter, titles, known);
          }
        }
      }
    }
    if (best.known() == 0) {
      throw new IllegalArgumentException(
          "none of the file's first %s lines is a header. Save it as CSV, with a line such as %s"
              .formatted(LINES_SEARCHED, String.join(",", columns.names())));
    }
    return best;
  }

  private static List<String> split(String line, char delimiter) throws IOException {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(record -> fields(record, delimiter)).orElse(List.of());
    } catch (UncheckedIOException e) {
      // A title may well have a stray quote.
      return List.of();
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != ' ')
        .get();
  }

  private static List<String> fields(CSVRecord record, char delimiter) {
    return record.stream()
        .map(field -> PADDING.matcher(field).replaceAll(""))
        .filter(field -> delimiter != ' ' || !(field.isEmpty() || field.equals("#")))
        .toList();
  }

  private double[] numbers(
      List<String> fields, Heading heading, int[] positions, Decimals decimals) {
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
    double[] numbers = new double[positions.length];
    for (int name = 0; name < positions.length; name++) {
      if (positions[name] != Columns.ABSENT) {
        String field = positions[name] < fields.size() ? fields.get(positions[name]) : "";
        numbers[name] =
            decimals.parse(columns.names().get(name), field, columns.isCoordinate(name));
      }
    }
    return numbers;
  }
}
