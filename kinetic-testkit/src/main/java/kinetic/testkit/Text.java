package kinetic.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words for findings. Numbers keep all their digits, so that a state can be tried again. */
final class Text {
  private Text() {}

  static String format(String pattern, Object... values) {
    Object[] shown =
        Arrays.stream(values).map(value -> value instanceof Double d ? number(d) : value).toArray();
    return String.format(Locale.ROOT, pattern, shown);
  }

  static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  static String state(List<String> names, double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(n -> names.get(n) + " = " + number(values[n]))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
