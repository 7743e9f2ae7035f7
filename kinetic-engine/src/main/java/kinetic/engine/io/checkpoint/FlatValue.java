package kinetic.engine.io.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one value of a {@link FlatCase}. That is not TOML: nothing in its strings is escaped. */
final class FlatValue {
  /** What has no better reading, such as the fingerprint of a file. */
  private record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static final Pattern KEY = Pattern.compile("([^\"=]+) = ");
  private static final Pattern ITEM = Pattern.compile("(?s)\"(.*?)\"(?=, |])");
  private static final Pattern OPTION = Pattern.compile("(?s)\"(.*?)\"(?=, [^\"=,]+ = |}(, |]))");
  private static final Pattern WHOLE = Pattern.compile("(?s)\"(.*)\"$");
  private static final Pattern BARE = Pattern.compile("([^,\\]}]+)");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  private static final int DEEPEST = 16;

  private final String text;
  private int position;

  private FlatValue(String text) {
    this.text = text;
  }

  /** A value whose {@link FlatCase#text} is the given one, whatever that holds. */
  static Object parse(String text) {
    try {
      Object value = new FlatValue(text).value(WHOLE, 0);
      return FlatCase.text(value).equals(text) ? value : new Verbatim(text);
    } catch (IllegalArgumentException _) {
      return new Verbatim(text);
    }
  }

  /** Only what follows a string shows where it ends, so each place has its own pattern. */
  private Object value(Pattern string, int depth) {
    if (depth < DEEPEST && skip("[")) {
      List<Object> items = new ArrayList<>();
      for (; !skip("]"); skip(", ")) {
        items.add(value(ITEM, depth + 1));
      }
      return items;
    }
    if (depth < DEEPEST && skip("{")) {
      Map<String, Object> table = new LinkedHashMap<>();
      for (; !skip("}"); skip(", ")) {
        table.put(take(KEY), value(OPTION, depth + 1));
      }
      return table;
    }
    return text.startsWith("\"", position) ? take(string) : bare(take(BARE));
  }

  private static Object bare(String word) {
    if (word.equals("true") || word.equals("false")) {
      return Boolean.valueOf(word);
    }
    if (!NUMBER.matcher(word).matches()) {
      return new Verbatim(word);
    }
    double number = Double.parseDouble(word);
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }

  private boolean skip(String mark) {
    boolean found = text.startsWith(mark, position);
    position += found ? mark.length() : 0;
    return found;
  }

  private String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      throw new IllegalArgumentException("not a value of a case");
    }
    position = matcher.end();
    return matcher.group(1);
  }
}
