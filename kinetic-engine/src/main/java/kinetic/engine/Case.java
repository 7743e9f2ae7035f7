package kinetic.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kinetic.api.Grid;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.TextFile;
import kinetic.engine.setup.casefile.TomlText;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.Words;

/**
 * The description of a run, as in a case file. It is immutable, and it is checked only when it is
 * used, as by a {@link Simulation}.
 */
public final class Case {
  private static final String FROM_CODE = "case";
  private static final String FROM_ASSIGNMENT = "--set";

  private final Entry root;
  private final Path folder;

  private Case(Entry root, Path folder) {
    this.folder = folder;
    this.root = root;
  }

  /** A case with no keys, to be filled in by {@link #with}. */
  public static Case empty() {
    return new Case(Entry.of("", FROM_CODE, Map.of()), Path.of(""));
  }

  /**
   * Reads a case file. Paths in the case, those set later too, are relative to its folder.
   *
   * @throws InvalidCaseException if it cannot be read, or is not TOML
   */
  public static Case read(Path file) {
    return new Case(
        TomlText.parse(TextFile.readCase(file), Words.printable(file.toString())),
        file.resolveSibling(""));
  }

  /**
   * Reads the text of a case file. Paths in it are relative to the working directory.
   *
   * @throws InvalidCaseException if it is not TOML
   */
  public static Case parse(String toml) {
    return new Case(TomlText.parse(toml, FROM_CODE), Path.of(""));
  }

  /**
   * This case with one key set.
   *
   * @param key a dotted key, such as {@code grid.cells}
   * @param value a number, a string or a boolean, or a list or a map of such values
   */
  public Case with(String key, Object value) {
    return new Case(root.with(TomlText.parseKey(key, FROM_CODE), FROM_CODE, value), folder);
  }

  /**
   * This case with one key set as on the command line, such as {@code grid.cells=[400,400]}.
   *
   * @throws InvalidCaseException if that is not a key, an equals sign and a TOML value
   */
  public Case withAssignment(String assignment) {
    String[] sides = assignment.split("=", 2);
    if (sides.length < 2) {
      throw new InvalidCaseException(
          "%s: %s: the value is missing. Write KEY=VALUE, such as time.end=2."
              .formatted(FROM_ASSIGNMENT, Words.excerpt(assignment)));
    }
    List<String> path = TomlText.parseKey(sides[0], FROM_ASSIGNMENT);
    return new Case(
        root.with(path, FROM_ASSIGNMENT, TomlText.parseValue(sides[0], sides[1], FROM_ASSIGNMENT)),
        folder);
  }

  /**
   * Checks the case and returns its grid, without setting that up.
   *
   * @throws InvalidCaseException if the case has mistakes
   */
  public Grid grid(Plugins plugins) {
    return check(plugins).grid();
  }

  /** Whether a key is missing from a table that could take it. */
  boolean lacks(String table, String key) {
    Entry entry = root.asPluginTable().get(table);
    return entry == null
        || (entry.value() instanceof Entry.Table(Map<String, Entry> keys)
            && !keys.containsKey(key));
  }

  Settings check(Plugins plugins) {
    return Settings.read(root, folder, plugins.registry());
  }
}
