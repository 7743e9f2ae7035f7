package kinetic.distribution.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kinetic.engine.Case;
import kinetic.engine.Plugins;

/**
 * The text of case.toml, which tells one case's results from another's.
 *
 * @param otherDefaults what {@link Case#otherDefaultsIn} says of another such text
 */
public record CaseText(String text, Function<String, Optional<Set<String>>> otherDefaults) {
  static final String FILE = "case.toml";

  /** The text that a case has resolved to, which another release may have written otherwise. */
  public static CaseText of(String text, Case description, Plugins plugins) {
    return new CaseText(text, other -> description.otherDefaultsIn(other, plugins));
  }

  /** A text that stands for no case. */
  public static CaseText of(String text) {
    return new CaseText(text, _ -> Optional.empty());
  }

  /**
   * Compares this with the case of a folder.
   *
   * @return the keys that are left to their defaults here, and have other values there; nothing if
   *     the cases differ in more than that
   */
  Optional<Set<String>> otherDefaultsIn(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String other = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    if (other.equals(text)) {
      return Optional.of(Set.of());
    }
    return heading(other).equals(heading(text)) ? otherDefaults.apply(other) : Optional.empty();
  }

  /** The comments at the top name the command, and the content of the input files. */
  private static List<String> heading(String text) {
    return text.lines().takeWhile(line -> line.startsWith("#")).toList();
  }
}
