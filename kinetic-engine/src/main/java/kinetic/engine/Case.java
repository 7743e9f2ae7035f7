package kinetic.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kinetic.api.Grid;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.io.checkpoint.Continuation;
import kinetic.engine.io.checkpoint.StoredCase;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.casefile.TextFile;
import kinetic.engine.setup.casefile.TomlText;
import kinetic.engine.setup.input.FileState;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.Sha256;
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
  private final Optional<Provenance.Input> source;

  private Case(Entry root, Path folder, Optional<Provenance.Input> source) {
    this.source = source;
    this.folder = folder;
    this.root = root;
  }

  /** A case with no keys, to be filled in by {@link #with}. */
  public static Case empty() {
    return new Case(Entry.of("", FROM_CODE, Map.of()), Path.of(""), Optional.empty());
  }

  /**
   * Reads a case file. Paths in the case, those set later too, are relative to its folder.
   *
   * @throws InvalidCaseException if it cannot be read, or is not TOML
   */
  public static Case read(Path file) {
    byte[] bytes = TextFile.readCase(file);
    return new Case(
        TomlText.parse(TextFile.decode(bytes), Words.printable(file.toString())),
        file.resolveSibling(""),
        Optional.of(
            new Provenance.Input(FROM_CODE, file.toAbsolutePath().normalize(), Sha256.of(bytes))));
  }

  /**
   * Reads the text of a case file. Paths in it are relative to the working directory.
   *
   * @throws InvalidCaseException if it is not TOML
   */
  public static Case parse(String toml) {
    return new Case(TomlText.parse(toml, FROM_CODE), Path.of(""), Optional.empty());
  }

  /**
   * This case with one key set.
   *
   * @param key a dotted key, such as {@code grid.cells}
   * @param value a number, a string or a boolean, or a list or a map of such values
   */
  public Case with(String key, Object value) {
    return withRoot(root.with(TomlText.parseKey(key, FROM_CODE), FROM_CODE, value));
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
    return withRoot(
        root.with(path, FROM_ASSIGNMENT, TomlText.parseValue(sides[0], sides[1], FROM_ASSIGNMENT)));
  }

  /**
   * Checks the case and returns its grid, without setting that up.
   *
   * @throws InvalidCaseException if the case has mistakes
   */
  public Grid grid(Plugins plugins) {
    return check(plugins).grid();
  }

  /**
   * Compares this case with a {@link Simulation#resolvedCase()}, which another release or other
   * versions of the plugins may have written. A key that only has been added since, and has its
   * default, is no difference.
   *
   * @return the keys that this case leaves out, and that have other values there than today's
   *     defaults; nothing if the cases differ in more than these
   */
  public Optional<Set<String>> otherDefaultsIn(String resolvedCase, Plugins plugins) {
    try {
      Settings settings = checkWithoutCells(plugins);
      StoredCase other = StoredCase.ofResolved(parse(resolvedCase).root, settings);
      Continuation continuation = continuing(other, FROM_CODE, settings, plugins);
      return continuation.changes().isEmpty()
          ? Optional.of(continuation.kept().keySet())
          : Optional.empty();
    } catch (InvalidCaseException _) {
      return Optional.empty();
    }
  }

  /** Takes the settings that this case has under today's defaults. */
  Continuation continuing(StoredCase earlier, String origin, Settings settings, Plugins plugins) {
    return new Continuation(
        earlier, origin, root, settings, other -> withRoot(other).checkWithoutCells(plugins));
  }

  private Settings checkWithoutCells(Plugins plugins) {
    return check(plugins.replacing(FileState.deferred()));
  }

  Entry root() {
    return root;
  }

  Case withRoot(Entry other) {
    return new Case(other, folder, source);
  }

  /** The file that it was read from, if any. */
  Optional<Provenance.Input> source() {
    return source;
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
