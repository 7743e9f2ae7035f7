package kinetic.engine.io.checkpoint;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.settings.Settings;

/**
 * What a run remembers of its case.
 *
 * @param values the value of each dotted key, with defaults filled in
 * @param chosen the keys that the user is known to have set; any other may have been a default
 * @param code the {@link UsedPlugin#fingerprints}, which format 1 lacks
 */
public record StoredCase(Map<String, String> values, Set<String> chosen, Map<String, String> code) {
  /** The case of a run that starts. */
  public static StoredCase of(Entry written, Settings settings) {
    Set<String> chosen = new LinkedHashSet<>();
    new Place("", written, settings.resolved(), settings.resolved())
        .visit(
            place -> {
              if (place.written() != null) {
                chosen.add(place.key());
              }
            });
    return new StoredCase(
        FlatCase.of(settings.resolved(), settings.inputs()),
        chosen,
        UsedPlugin.fingerprints(settings.plugins()));
  }

  /** The case of a case.toml, if it reads the same files as {@code settings} does. */
  public static StoredCase ofResolved(Entry resolved, Settings settings) {
    return new StoredCase(FlatCase.of(plain(resolved), settings.inputs()), Set.of(), Map.of());
  }

  private static Object plain(Entry entry) {
    return switch (entry.value()) {
      case Entry.Scalar(Object content) -> content;
      case Entry.Items(List<Entry> items) -> items.stream().map(StoredCase::plain).toList();
      case Entry.Table(Map<String, Entry> entries) -> {
        Map<String, Object> table = new LinkedHashMap<>();
        entries.forEach((name, member) -> table.put(name, plain(member)));
        yield table;
      }
    };
  }
}
