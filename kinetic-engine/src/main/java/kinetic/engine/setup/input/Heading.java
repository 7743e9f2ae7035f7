package kinetic.engine.setup.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kinetic.engine.setup.casefile.TextFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The header of a text table.
 *
 * @param line counted from 1
 * @param end its last line, which is the next one if that has the units
 * @param delimiter that of the rows, which a header behind a comment sign need not share
 */
record Heading(int line, int end, List<String> titles, char delimiter) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|', ' ');
  private static final int LINES_SEARCHED = 100;
  private static final int CHARACTERS_SEARCHED = 1 << 20;
  private static final Pattern COMMENT_SIGN = Pattern.compile("^\\h*(?:#+|%+|!+|//)\\h*");
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\u200B]+|(?<![\\h\\u200B])[\\h\\u200B]+$");

  /** One that is no exponent. A line without it is passed over at once. */
  private static final Pattern LETTER = Pattern.compile("(?<![0-9.])\\p{L}|[\\p{L}&&[^eEdD]]");

  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[-+.\\u2212]*\\p{Nd}(?!/)");
  private static final Pattern GAP_BEFORE_UNIT = Pattern.compile("(?<=[^\\h])\\h(?=[(\\[])");

  /** Takes the line that names the most columns, and of two such the one that rows follow. */
  static Heading find(Path file, Columns columns) throws IOException {
    List<String> lines = firstLines(file);
    if (lines.stream().allMatch(String::isBlank)) {
      throw new IllegalArgumentException("the file is empty. Check the path");
    }
    Optional<Heading> best = Optional.empty();
    int bestScore = 0, nearMiss = -1, mostKnown = 1;
    for (int n = 0; n < Math.min(lines.size(), LINES_SEARCHED); n++) {
      String line = COMMENT_SIGN.matcher(lines.get(n)).replaceFirst("");
      if (!LETTER.matcher(line).find()) {
        continue;
      }
      for (char delimiter : DELIMITERS) {
        List<String> titles =
            split(
                delimiter == ' ' ? GAP_BEFORE_UNIT.matcher(line).replaceAll("") : line, delimiter);
        int known = titles.stream().allMatch(Decimals::isNumber) ? 0 : columns.countKnown(titles);
        if (known == 0) {
          continue;
        }
        List<String> below = n + 1 < lines.size() ? split(lines.get(n + 1), delimiter) : List.of();
        int last = areUnits(below, titles, columns) ? n + 1 : n;
        Optional<Character> ofRows =
            delimiterOf(rowAfter(last, lines), titles.size(), known, delimiter);
        // Between spaces, any sentence that mentions the variables would pass for a header.
        boolean likely = delimiter != ' ' || known == titles.size() || ofRows.isPresent();
        int score = 2 * known + (ofRows.isPresent() ? 1 : 0);
        if (!likely && known > mostKnown) {
          nearMiss = n;
          mostKnown = known;
        }
        if (likely && score > bestScore) {
          bestScore = score;
          best = Optional.of(new Heading(n + 1, last + 1, titles, ofRows.orElse(delimiter)));
        }
      }
    }
    if (best.isEmpty() && nearMiss >= 0) {
      throw new IllegalArgumentException(
          "line %s names some variables, but the row below it does not have a value for each of its words. If that line is the header, make the two agree. Otherwise add one such as %s"
              .formatted(nearMiss + 1, String.join(",", columns.names())));
    }
    return best.orElseThrow(
        () ->
            new IllegalArgumentException(
                "none of the file's first %s lines is a header. Add a line such as %s above the numbers, or give its names in columns"
                    .formatted(LINES_SEARCHED, String.join(",", columns.names()))));
  }

  private static boolean areUnits(List<String> fields, List<String> titles, Columns columns) {
    return fields.size() == titles.size()
        && !isComment(fields.getFirst())
        && !fields.stream().allMatch(String::isEmpty)
        && fields.stream().noneMatch(field -> STARTS_AS_NUMBER.matcher(field).lookingAt())
        && columns.countKnown(fields) == 0;
  }

  private static List<String> firstLines(Path file) throws IOException {
    char[] start = new char[CHARACTERS_SEARCHED];
    try (BufferedReader reader = TextFile.open(file)) {
      int length = Math.max(0, reader.read(start));
      return new String(start, 0, length).lines().limit(2 * LINES_SEARCHED).toList();
    }
  }

  private static String rowAfter(int header, List<String> lines) {
    return lines.stream()
        .skip(header + 1L)
        .filter(line -> !line.isBlank() && !isComment(line))
        .findFirst()
        .orElse("");
  }

  /** The delimiter that splits a row into a field for each title, with enough numbers. */
  private static Optional<Character> delimiterOf(String row, int titles, int known, char own) {
    return Stream.concat(own == ' ' ? Stream.empty() : Stream.of(own), DELIMITERS.stream())
        .filter(
            delimiter -> {
              List<String> fields = split(row, delimiter);
              return fields.size() == titles
                  && fields.stream().filter(Decimals::isNumber).count() >= known;
            })
        .findFirst();
  }

  static boolean isComment(String text) {
    return COMMENT_SIGN.matcher(text).lookingAt();
  }

  private static List<String> split(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter).get())) {
      return parser.stream().findFirst().map(record -> fields(record, delimiter)).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      // A title may well have a stray quote.
      return List.of();
    }
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(delimiter != ' ');
  }

  CSVFormat formatOfRows() {
    return format(delimiter).setCommentMarker('#').get();
  }

  static List<String> fields(CSVRecord record, char delimiter) {
    Stream<String> fields = record.stream();
    if (delimiter == ' ') {
      fields = fields.flatMap(field -> Arrays.stream(field.split("\t", -1)));
    }
    return fields
        .map(field -> PADDING.matcher(field).replaceAll(""))
        .filter(field -> delimiter != ' ' || !field.isEmpty())
        .toList();
  }
}
