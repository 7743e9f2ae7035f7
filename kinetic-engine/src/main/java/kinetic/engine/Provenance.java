package kinetic.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kinetic.engine.load.Fingerprint;
import kinetic.engine.plugin.Origin;
import kinetic.engine.setup.settings.Settings;

/**
 * The code and the files that a simulation's results come from.
 *
 * @param plugins those that the case uses, by default too
 * @param inputs the case file, if there is one, and the files that it names
 */
public record Provenance(List<Code> plugins, List<Input> inputs) {
  /**
   * A plugin.
   *
   * @param kind such as "physics"
   * @param origin the path that it was loaded from, or else its module
   * @param fingerprint a SHA-256 of what its code does, which neither its place nor another build
   *     changes; none for Kinetic's own plugins
   */
  public record Code(String kind, String name, String origin, Optional<String> fingerprint) {}

  /**
   * A file, as it was when it was read.
   *
   * @param key the key that names it, or "case" for the case file
   */
  public record Input(String key, Path path, String sha256) {}

  static Provenance of(Case description, Settings settings) {
    return new Provenance(
        settings.plugins().stream()
            .map(
                used ->
                    new Code(
                        used.kind(),
                        used.plugin().name(),
                        Origin.of(used.plugin()),
                        Fingerprint.of(used.plugin())))
            .toList(),
        Stream.concat(
                description.source().stream(),
                settings.inputs().stream()
                    .map(input -> new Input(input.key(), input.path(), input.sha256())))
            .distinct()
            .toList());
  }
}
