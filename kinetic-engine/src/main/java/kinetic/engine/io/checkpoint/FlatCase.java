package kinetic.engine.io.checkpoint;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.InputFile;

/** A resolved case as a checkpoint stores it: the text of each dotted key's value. */
final class FlatCase {
  private FlatCase() {}

  /** A file stands for its content, so that it may be moved. */
  static Map<String, String> of(Object resolved, List<InputFile> inputs) {
    Map<String, String> flat = new LinkedHashMap<>();
    flatten("", resolved, flat);
    inputs.forEach(input -> flat.replaceAll((_, value) -> input.hideIn(value)));
    return flat;
  }

  private static void flatten(String key, Object value, Map<String, String> flat) {
    if (value instanceof Map<?, ?> table) {
      table.forEach((name, item) -> flatten(Entry.join(key, String.valueOf(name)), item, flat));
    } else {
      flat.put(key, text(value));
    }
  }

  static String text(Object value) {
    return switch (value) {
      case Number number when Double.isFinite(number.doubleValue()) ->
          BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
      case String text -> '"' + text + '"';
      case List<?> items ->
          items.stream().map(FlatCase::text).collect(Collectors.joining(", ", "[", "]"));
      case Map<?, ?> table ->
          table.entrySet().stream()
              .map(each -> each.getKey() + " = " + text(each.getValue()))
              .collect(Collectors.joining(", ", "{", "}"));
      default -> value.toString();
    };
  }

  /**
   * The nested maps, lists and scalars again.
   *
   * @param like a similar case, which shows where a dot is part of an option's name
   */
  static Map<String, Object> nested(Map<String, String> flat, Map<?, ?> like) {
    Map<String, Object> table = new LinkedHashMap<>();
    Map<String, Map<String, String>> inner = new LinkedHashMap<>();
    flat.forEach(
        (key, value) -> {
          int dot = like.containsKey(key) || like.isEmpty() ? -1 : key.indexOf('.');
          if (dot < 0) {
            table.put(key, FlatValue.parse(value));
          } else {
            inner
                .computeIfAbsent(key.substring(0, dot), _ -> new LinkedHashMap<>())
                .put(key.substring(dot + 1), value);
          }
        });
    inner.forEach(
        (name, keys) ->
            table.put(
                name, nested(keys, like.get(name) instanceof Map<?, ?> map ? map : Map.of())));
    return table;
  }
}
