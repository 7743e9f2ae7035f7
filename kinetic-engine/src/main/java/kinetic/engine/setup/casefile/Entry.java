package kinetic.engine.setup.casefile;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.text.Words;

/**
 * A value of a case, with the place that it came from.
 *
 * @param key its dotted key; empty for the whole case
 * @param origin a file and a line, or the option that set it
 */
public record Entry(String key, String origin, Value value) {
  /** What an entry holds. */
  public sealed interface Value {}

  /** A number, a string, a boolean or a date. */
  public record Scalar(Object content) implements Value {}

  /** A list. */
  public record Items(List<Entry> entries) implements Value {}

  /** A table, in the order of the file. */
  public record Table(Map<String, Entry> entries) implements Value {}

  /** Converts nested maps, collections, arrays and scalars. */
  public static Entry of(String key, String origin, Object content) {
    if (content instanceof Map<?, ?> map) {
      Map<String, Entry> entries = new LinkedHashMap<>();
      map.forEach(
          (name, item) ->
              entries.put(
                  String.valueOf(name),
                  of(join(key, String.valueOf(name)), origin, Objects.requireNonNull(item))));
      return new Entry(key, origin, new Table(entries));
    }
    return switch (content) {
      case Collection<?> items ->
          new Entry(
              key,
              origin,
              new Items(
                  items.stream()
                      .map(item -> of(key, origin, Objects.requireNonNull(item)))
                      .toList()));
      case int[] items -> of(key, origin, Arrays.stream(items).boxed().toList());
      case double[] items -> of(key, origin, Arrays.stream(items).boxed().toList());
      default -> new Entry(key, origin, new Scalar(content));
    };
  }

  public static String join(String parent, String name) {
    return parent.isEmpty() ? name : parent + "." + name;
  }

  /** Whether this was written in a case's text, as opposed to being set afterwards. */
  public boolean hasLine() {
    return origin.matches(".*:[0-9]+");
  }

  /** The entries of a list, or else this entry alone. */
  public List<Entry> asList() {
    return value instanceof Items(List<Entry> entries) ? entries : List.of(this);
  }

  /** The entries of a table. A bare string stands for a table with that {@code name}. */
  public Map<String, Entry> asPluginTable() {
    return value instanceof Table(Map<String, Entry> entries)
        ? entries
        : value instanceof Scalar(String _) ? Map.of("name", this) : Map.of();
  }

  /** This table with {@code content} at {@code path}. Missing tables on the way are created. */
  public Entry with(List<String> path, String from, Object content) {
    if (path.isEmpty()) {
      return of(key, from, content);
    }
    if (value instanceof Items) {
      throw new InvalidCaseException(
          "%s: %s is a list, so it has no key %s. Set the whole list."
              .formatted(from, key, Words.excerpt(path.getFirst())));
    }
    Map<String, Entry> entries = new LinkedHashMap<>(asPluginTable());
    Entry child =
        entries.getOrDefault(path.getFirst(), of(join(key, path.getFirst()), from, Map.of()));
    entries.put(path.getFirst(), child.with(path.subList(1, path.size()), from, content));
    return new Entry(key, origin, new Table(entries));
  }

  /** A message about this entry: where it is, what it says, and then the problem and its remedy. */
  public String complain(String problem) {
    String subject =
        value instanceof Table
            ? Words.excerpt(key)
            : Words.excerpt(key) + " = " + Words.excerpt(written());
    return origin + ": " + (key.isEmpty() ? "" : subject + ": ") + problem;
  }

  public InvalidCaseException mistake(String problem) {
    return new InvalidCaseException(complain(problem));
  }

  private String written() {
    return switch (value) {
      case Scalar(String text) -> '"' + text + '"';
      case Scalar(Object other) -> other.toString();
      case Items(List<Entry> entries) ->
          entries.stream().map(Entry::written).collect(Collectors.joining(", ", "[", "]"));
      case Table _ -> "{...}";
    };
  }
}
