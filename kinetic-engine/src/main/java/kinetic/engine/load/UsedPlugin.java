package kinetic.engine.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kinetic.api.Plugin;
import kinetic.engine.text.Sha256;

/**
 * A plugin that a case has chosen.
 *
 * @param kind what users call its kind
 */
public record UsedPlugin(String kind, Plugin plugin) {
  /** Stands for the fingerprint of one of Kinetic's own, whose releases count as one code. */
  private static final String OWN = "";

  /** The fingerprint of each, under a title such as "physics plugin burgers". */
  public static Map<String, String> fingerprints(List<UsedPlugin> plugins) {
    Map<String, String> fingerprints = new LinkedHashMap<>();
    plugins.forEach(
        each -> fingerprints.put(each.title(), Fingerprint.of(each.plugin).orElse(OWN)));
    return fingerprints;
  }

  /** One of the {@link #fingerprints}, for a message. */
  public static String describe(String fingerprint) {
    return fingerprint.equals(OWN) ? "Kinetic's own" : Sha256.shortened(fingerprint);
  }

  public String title() {
    return kind + " plugin " + plugin.name();
  }
}
