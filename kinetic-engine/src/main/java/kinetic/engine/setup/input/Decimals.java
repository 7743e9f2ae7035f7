package kinetic.engine.setup.input;

import java.util.regex.Pattern;
import kinetic.engine.text.Words;

/** Reads the numbers of one file, which may use a decimal point or a decimal comma but not both. */
final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:[0-9]++[.,]?+[0-9]*+|[.,][0-9]++)(?:[eEdD][-+]?+[0-9]++)?+");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9][0-9]{0,2}(?:[.,'\\u2019\\h][0-9]{3})++(?:[.,][0-9]*)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final String UNGROUP = "Save the numbers without thousands separators";

  private final char delimiter;
  private char mark;
  private String example = "";
  private boolean markIsDecimal;

  Decimals(char delimiter) {
    this.delimiter = delimiter;
  }

  static boolean isNumber(String field) {
    return NUMBER.matcher(field.replace('\u2212', '-')).matches();
  }

  /** Reads a field. A coordinate that has to fit the grid proves its mark to be decimal. */
  double parse(String column, String field, boolean isCoordinate) {
    String text = field.replace('\u2212', '-');
    if (!NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          text.isEmpty()
              ? column + " is empty. Fill it in, or remove the row"
              : "%s is \"%s\", which is not a plain number. %s"
                  .formatted(
                      column,
                      Words.excerpt(field),
                      GROUPED.matcher(text).matches() ? UNGROUP : "Write one such as 1.5e-3"));
    }
    char used = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    if (used != 0) {
      note(used, text, isCoordinate);
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException(
          "%s is %s, which is too large. Correct it".formatted(column, Words.excerpt(field)));
    }
    return value;
  }

  private void note(char used, String text, boolean isCoordinate) {
    if (mark == 0) {
      mark = used;
      example = text;
    } else if (mark != used) {
      throw new IllegalArgumentException(
          "the file has both \"%s\" and \"%s\", so its decimal mark is unclear. Use one mark, and no thousands separators"
              .formatted(Words.excerpt(example), Words.excerpt(text)));
    }
    markIsDecimal = markIsDecimal || isCoordinate || !THOUSANDS.matcher(text).matches();
  }

  /** Refuses a file in which every mark could as well set off thousands. */
  void requireUnambiguous() {
    if (mark != 0 && !markIsDecimal && !(mark == '.' && delimiter == ',')) {
      throw new IllegalArgumentException(
          "\"%s\" could have a decimal mark or a thousands separator, and no other number tells which. %s, or with a fourth decimal"
              .formatted(example, UNGROUP));
    }
  }
}
