package kinetic.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.engine.failure.PluginException;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.Words;

/** Makes sure that a rank has found the leader's code and files, since it reads them by itself. */
final class Sameness {
  private Sameness() {}

  /** A line for each plugin and each input file, with its hash. */
  static String describe(Settings settings) {
    return String.join("\n", hashesOf(settings).values());
  }

  /** Throws unless a rank's settings have the hashes that the leader has described. */
  static void require(String ofLeader, Settings settings, int rank) {
    List<String> expected = ofLeader.lines().toList();
    for (Map.Entry<String, String> own : hashesOf(settings).entrySet()) {
      if (!expected.contains(own.getValue())) {
        throw new PluginException(
            "Ranks 0 and %s have different %s. Every node has to see the same files, and they must not change while the job starts."
                .formatted(rank, own.getKey()),
            null);
      }
    }
  }

  /** A file counts by its content alone, since its real path may differ between nodes. */
  private static Map<String, String> hashesOf(Settings settings) {
    Map<String, String> hashes = new LinkedHashMap<>();
    UsedPlugin.fingerprints(settings.plugins())
        .forEach(
            (title, fingerprint) -> hashes.put("code for the " + title, title + " " + fingerprint));
    settings
        .inputs()
        .forEach(
            input ->
                hashes.put(
                    "content in " + Words.printable(input.path().toString()), input.sha256()));
    return hashes;
  }
}
