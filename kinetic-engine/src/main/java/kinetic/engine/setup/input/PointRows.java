package kinetic.engine.setup.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.engine.text.Words;

/** The rows of numbers in a file of points, between whatever titles and notes it has. */
final class PointRows {
  private static final int MOST_ROWS = 200_000;
  private static final int LONGEST_LINE = 10_000;
  private static final Pattern COMMENT =
      Pattern.compile("(?:^|\\h)(?:#(?!N/A|\\p{Lu}[\\p{Lu}/0]{2,7}[!?])|[%!]|//).*");
  private static final Pattern FIELD = Pattern.compile("\"([^\"]*)\"|([^\\h;|\"()\\[\\]]+)");
  private static final Pattern FIELD_TO_COMMA =
      Pattern.compile("\"([^\"]*)\"|([^\\h;|\"()\\[\\],]+)");
  private static final Pattern COMMA_PARTS =
      Pattern.compile(",(?![0-9])|(?<![-0-9\\h;|\"]),|\\.[0-9]*,");
  private static final Pattern UNIT =
      Pattern.compile("(?<=\\p{L})\\h*(?:\\([^()]*\\)|\\[[^\\[\\]]*])");
  private static final Pattern SURFACE =
      Pattern.compile("(?i)upper|lower|top|bottom|suction|pressure");

  /** A number in brackets, without a sign, that is not 0. */
  private static final Pattern BRACKETED = Pattern.compile("\\([0.,]*+[1-9][0-9.,eE+-]*+\\)");

  /** A row of numbers, and its line in the file. */
  record Row(long line, List<Double> values) {}

  private final List<Row> rows = new ArrayList<>();
  private final Decimals decimals = new Decimals(' ');
  private List<String> titles = List.of();
  private String interruption = "";
  private int bracketedRows;

  PointRows(BufferedReader reader) throws IOException {
    long number = 0;
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      number++;
      // Airfoil Tools appends the camber line and the chord to the outline.
      if (!rows.isEmpty() && line.regionMatches(true, 0, "Camber line", 0, 11)) {
        break;
      }
      try {
        take(number, line);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("in line " + number + ", " + e.getMessage(), e);
      }
    }
    decimals.requireUnambiguous();
  }

  List<Row> rows() {
    return rows;
  }

  /** The words of the last line above the numbers, without their units. */
  List<String> titles() {
    return titles;
  }

  /** The position of the title of an axis, or -1. */
  static int titled(List<String> titles, String axis) {
    return IntStream.range(0, titles.size())
        .filter(n -> titles.get(n).matches("(?i)" + axis + "(\\W.*|_.*)?"))
        .findFirst()
        .orElse(-1);
  }

  private void take(long number, String line) {
    if (line.length() > LONGEST_LINE || line.indexOf(0) >= 0) {
      throw new IllegalArgumentException(
          "there is no list of points. Save it as text, with x and y on each line");
    }
    String text = UNIT.matcher(COMMENT.matcher(line).replaceFirst("")).replaceAll("");
    List<String> fields = fieldsOf(text);
    // The NACA's tables have dots where a surface has no ordinate.
    if (fields.isEmpty() || fields.getLast().matches("\\.{3,}")) {
      return;
    }
    // Notes below the points may hold numbers, but no row like theirs.
    if (!interruption.isEmpty()
        && (fields.size() != rows.getLast().values().size()
            || !fields.stream().allMatch(Decimals::isNumber))) {
      return;
    }
    List<String> values = withoutLabels(fields);
    if (isData(values)) {
      requireSigns(text);
      add(number, values);
    } else if (rows.size() <= 1 && rows.stream().allMatch(row -> row.values().size() == 1)) {
      rows.clear();
      titles = fields;
    } else if (interruption.isEmpty() && !SURFACE.matcher(line).find() && !fields.equals(titles)) {
      interruption = "\"%s\" in line %s".formatted(Words.excerpt(line.strip()), number);
    }
  }

  /** The NACA's tables bracket the ordinate of the trailing edge, and spreadsheets negatives. */
  private void requireSigns(String line) {
    Matcher number = BRACKETED.matcher(line);
    if (number.find() && !line.matches("\\W*\\([^()]*\\)\\W*") && ++bracketedRows > 1) {
      throw new IllegalArgumentException(
          "a coordinate is %s, which may mean a negative one. Write it without brackets, with its sign"
              .formatted(Words.excerpt(number.group())));
    }
  }

  private boolean hasColumnTitles() {
    return titled(titles, "x") >= 0 && titled(titles, "y") >= 0;
  }

  /** Under titles that tell which columns are x and y, the others may hold text. */
  private List<String> withoutLabels(List<String> fields) {
    if (!hasColumnTitles() || fields.size() != titles.size()) {
      return fields;
    }
    List<Integer> axes = List.of(titled(titles, "x"), titled(titles, "y"));
    return axes.stream().map(fields::get).noneMatch(Decimals::isNumber)
        ? fields
        : IntStream.range(0, fields.size())
            .mapToObj(
                n -> axes.contains(n) || Decimals.isNumber(fields.get(n)) ? fields.get(n) : "0")
            .toList();
  }

  /** Whether a line is meant as numbers, even if one is spoilt. A title may hold numbers too. */
  private boolean isData(List<String> fields) {
    long numbers = fields.stream().filter(Decimals::isNumber).count();
    boolean startsLikePoint =
        Decimals.isNumber(fields.getFirst())
            && ((!rows.isEmpty() && fields.size() == 2) || fields.getFirst().matches(".*[.,].*"));
    boolean hasError =
        fields.stream().anyMatch(field -> field.matches("(?i)#.*|[-+]?(nan|inf|infinity)"));
    return numbers == fields.size()
        || (numbers > 0 && rows.isEmpty() && hasColumnTitles())
        || (fields.size() <= 3 && (startsLikePoint || (hasError && numbers > 0)));
  }

  private void add(long number, List<String> fields) {
    if (!interruption.isEmpty()) {
      throw new IllegalArgumentException(
          "the points go on after %s. Remove that line, or give each outline a file of its own"
              .formatted(interruption));
    }
    if (rows.size() == MOST_ROWS) {
      throw new IllegalArgumentException(
          "there are more than 200,000 points. Keep fewer: edges much shorter than a cell add nothing");
    }
    rows.add(
        new Row(
            number,
            fields.stream()
                .map(field -> decimals.parse("a coordinate", field, field.contains(".")))
                .toList()));
  }

  /** A comma parts fields, unless something else does and the comma stands within a number. */
  private static List<String> fieldsOf(String line) {
    List<String> fields = matches(FIELD, line);
    boolean parts = fields.size() == 1 || COMMA_PARTS.matcher(line).find();
    return parts ? matches(FIELD_TO_COMMA, line) : fields;
  }

  private static List<String> matches(Pattern pattern, String line) {
    List<String> fields = new ArrayList<>();
    for (Matcher field = pattern.matcher(line); field.find(); ) {
      fields.add(field.group(field.group(1) == null ? 2 : 1).strip());
    }
    fields.removeIf(String::isEmpty);
    return fields;
  }
}
