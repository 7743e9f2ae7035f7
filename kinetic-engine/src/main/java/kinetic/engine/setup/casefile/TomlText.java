package kinetic.engine.setup.casefile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads and writes TOML. */
public final class TomlText {
  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(16);

  /** A value that is meant as TOML, so that a fault in it is not to be taken for a bare word. */
  private static final Pattern STRUCTURED = Pattern.compile("\\s*([\\[{\"'].*)?", Pattern.DOTALL);

  private static final int MOST_KEYS = 1_000;
  private static final int MOST_ITEMS = 100;
  private static final Map<String, Integer> LONGER_LISTS =
      Map.of("obstacle", 1_000, "obstacle.points", 10_000);

  private TomlText() {}

  /** Reads a document, which is called {@code name} in messages. */
  public static Entry parse(String text, String name) {
    TomlParseResult document = Toml.parse(text, OPTIONS);
    if (document.hasErrors()) {
      // Later errors mostly follow from the first.
      TomlParseError error =
          document.errors().stream()
              .min(Comparator.comparingInt(each -> each.position().line()))
              .orElseThrow();
      int line = error.position().line();
      String source = text.lines().skip(line - 1L).findFirst().orElse("").strip();
      throw new InvalidCaseException(
          "%s:%s: %s: this is not valid TOML (%s). Write each key once, as key = value, with words and formulas in quotes."
              .formatted(
                  name,
                  line,
                  Words.excerpt(source),
                  Words.excerpt(String.valueOf(error.getMessage()))));
    }
    return entry("", name, name, document);
  }

  private static Entry entry(String key, String file, String origin, Object content) {
    if (content instanceof TomlTable table) {
      requireAtMost(MOST_KEYS, table.size(), origin, "a table", "keys");
      Map<String, Entry> entries = new LinkedHashMap<>();
      for (String name : table.keySet()) {
        List<String> path = List.of(name);
        entries.put(
            name,
            entry(
                Entry.join(key, name),
                file,
                origin(file, table.inputPositionOf(path)),
                Objects.requireNonNull(table.get(path))));
      }
      return new Entry(key, origin, new Entry.Table(entries));
    }
    if (content instanceof TomlArray array) {
      requireAtMost(
          LONGER_LISTS.getOrDefault(key, MOST_ITEMS), array.size(), origin, "a list", "entries");
      return new Entry(
          key,
          origin,
          new Entry.Items(
              IntStream.range(0, array.size())
                  .mapToObj(
                      n -> entry(key, file, origin(file, array.inputPositionOf(n)), array.get(n)))
                  .toList()));
    }
    return new Entry(key, origin, new Entry.Scalar(content));
  }

  private static void requireAtMost(int most, int size, String origin, String what, String parts) {
    if (size > most) {
      throw new InvalidCaseException(
          "%s: %s can have at most %s %s, and this has %s. Shorten it."
              .formatted(origin, what, most, parts, size));
    }
  }

  private static String origin(String file, @Nullable TomlPosition position) {
    return position == null ? file : file + ":" + position.line();
  }

  /** The parts of a dotted key. */
  public static List<String> parseKey(String key, String origin) {
    try {
      return Toml.parseDottedKey(key.strip());
    } catch (IllegalArgumentException e) {
      throw new InvalidCaseException(
          "%s: \"%s\" is not a key. Write one such as grid.cells."
              .formatted(origin, Words.excerpt(key)));
    }
  }

  /** Reads one value as maps, lists and scalars. A word or a formula needs no quotes. */
  public static Object parseValue(String key, String text, String origin) {
    TomlParseResult document = Toml.parse("value = " + text, OPTIONS);
    if (!document.hasErrors() && document.size() == 1) {
      return plain(Objects.requireNonNull(document.get("value")));
    }
    if (STRUCTURED.matcher(text).matches()) {
      throw new InvalidCaseException(
          "%s: %s = %s: this is not a TOML value. Put words in quotes and protect them from the shell, as in 'scheme.stabilisers=[\"mood\"]'."
              .formatted(origin, Words.excerpt(key), Words.excerpt(text)));
    }
    return text.strip();
  }

  private static Object plain(Object content) {
    if (content instanceof TomlTable table) {
      Map<String, Object> entries = new LinkedHashMap<>();
      table.entrySet().forEach(each -> entries.put(each.getKey(), plain(each.getValue())));
      return entries;
    }
    return content instanceof TomlArray array
        ? array.toList().stream().map(TomlText::plain).toList()
        : content;
  }

  /** Writes nested maps, lists and scalars as a document. */
  public static String write(Map<String, Object> document) {
    return Toml.toToml(document).replace("\r\n", "\n");
  }
}
