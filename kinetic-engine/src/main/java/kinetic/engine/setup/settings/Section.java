package kinetic.engine.setup.settings;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;

/**
 * A table of a case. It refuses unknown keys, and records the resolved values of the known ones.
 */
final class Section {
  private final Entry entry;
  private final Map<String, Entry> entries;
  private final Set<String> misspelt = new HashSet<>();
  private final List<String> keys;
  private final Map<String, Object> resolved = new HashMap<>();

  Section(Entry entry, List<String> keys, Mistakes mistakes) {
    this(entry, entriesOf(entry), keys, mistakes);
  }

  Section(Entry entry, Map<String, Entry> entries, List<String> keys, Mistakes mistakes) {
    this.entry = entry;
    this.entries = entries;
    this.keys = keys;
    entries.forEach(
        (key, unknown) -> {
          if (!keys.contains(key)) {
            Words.nearest(key, keys).ifPresent(misspelt::add);
            String what =
                entry.key().isEmpty() && unknown.value() instanceof Entry.Table ? "table" : "key";
            mistakes.note(unknown.complain("unknown " + what + ". " + Words.remedyFor(key, keys)));
          }
        });
  }

  static Map<String, Entry> entriesOf(Entry entry) {
    if (entry.value() instanceof Entry.Table(Map<String, Entry> entries)) {
      return entries;
    }
    throw entry.mistake(
        "this has to be a table. Write [" + entry.key() + "], with its keys on the lines below.");
  }

  Entry entry() {
    return entry;
  }

  Optional<Entry> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  /** The entry of a key, or a default that reads as if the case had it. */
  Entry orElse(String key, Object fallback) {
    return find(key)
        .orElseGet(() -> Entry.of(Entry.join(entry.key(), key), entry.origin(), fallback));
  }

  Entry require(String key, String remedy) {
    return find(key).orElseThrow(() -> missing(key, remedy));
  }

  InvalidCaseException missing(String key, String remedy) {
    String name = entry.key().isEmpty() ? "[" + key + "]" : Entry.join(entry.key(), key);
    return misspelt.contains(key)
        ? Mistakes.alreadyNoted()
        : new InvalidCaseException(entry.origin() + ": " + name + " is missing. " + remedy);
  }

  /** Records the value that the run uses for a key, and returns it. */
  <T> T resolve(String key, T value) {
    resolved.put(key, value);
    return value;
  }

  /** The resolved values, in the order of the known keys. */
  Map<String, Object> resolved() {
    Map<String, Object> ordered = new LinkedHashMap<>();
    for (String key : keys) {
      Object value = resolved.get(key);
      if (value != null) {
        ordered.put(key, value);
      }
    }
    return ordered;
  }
}
