package kinetic.engine.io.checkpoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.plugin.Origin;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.setup.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A case as it goes on from an earlier run, which may have had other defaults and fewer keys.
 *
 * <p>A key that the case leaves out keeps its earlier value, unless the user is known to have set
 * that, and so has now removed it. A key that the run did not have is no change while it has its
 * default.
 */
public final class Continuation {
  private final StoredCase earlier;
  private final Function<Entry, Settings> check;
  private final Map<String, String> kept = new LinkedHashMap<>();
  private Entry written;
  private Settings settings;

  /**
   * Compares a case, and its settings under today's defaults, with that of an earlier run.
   *
   * @param origin where the earlier values are from, for messages
   * @throws InvalidCaseException if the case cannot have the earlier values
   */
  public Continuation(
      StoredCase earlier,
      String origin,
      Entry written,
      Settings settings,
      Function<Entry, Settings> check) {
    this.earlier = earlier;
    this.check = check;
    this.written = written;
    this.settings = settings;
    try {
      keepDefaults(origin);
    } catch (InvalidCaseException e) {
      // Mostly the user has changed a key on which a default depends, which is better said.
      kept.clear();
      this.written = written;
      this.settings = settings;
      if (changes().stream().noneMatch(change -> change.effect() == CaseChanges.Effect.MEANING)) {
        throw e;
      }
    }
  }

  /** A value that is kept can bring up more keys, as a plugin does its options. */
  private void keepDefaults(String origin) {
    while (true) {
      Entry fuller = rewrite(place -> keep(place, origin));
      if (fuller.equals(written)) {
        return;
      }
      written = fuller;
      settings = check.apply(fuller);
    }
  }

  private @Nullable Entry keep(Place place, String origin) {
    Object before = place.before();
    if (place.written() != null
        || before == null
        || earlier.chosen().contains(place.key())
        || isUnchanged(place)) {
      return place.written();
    }
    kept.put(place.key(), FlatCase.text(before));
    return Entry.of(place.key(), origin, before);
  }

  private static boolean isUnchanged(Place place) {
    Object before = place.before();
    return before != null
        && FlatCase.text(before).equals(FlatCase.text(place.withoutNewKeys(Set.of())));
  }

  /** The case, with the values that are kept written into it. */
  public Entry written() {
    return written;
  }

  /** The keys that keep an earlier value in place of today's default, with that value. */
  public Map<String, String> kept() {
    return kept;
  }

  /** What differs from the earlier run all the same. */
  public List<CaseChanges.Change> changes() {
    Object now = root(written, settings).withoutNewKeys(newKeysOffTheirDefaults());
    return CaseChanges.between(earlier.values(), FlatCase.of(now, settings.inputs()), settings);
  }

  /** Half a sentence for each plugin whose code is not the earlier run's. */
  public List<String> changedPlugins() {
    Map<String, String> code = UsedPlugin.fingerprints(settings.plugins());
    List<String> changed = new ArrayList<>();
    for (UsedPlugin used : settings.plugins()) {
      String now = Objects.requireNonNull(code.get(used.title()));
      String before = earlier.code().getOrDefault(used.title(), now);
      if (!before.equals(now)) {
        changed.add(
            "%s, in %s, has changed: its code is %s, but it was %s"
                .formatted(
                    used.title(),
                    Origin.of(used.plugin()),
                    UsedPlugin.describe(now),
                    UsedPlugin.describe(before)));
      }
    }
    return changed;
  }

  /** What the run remembers from now on. To repeat a value, as case.toml does, is no choice. */
  public StoredCase stored() {
    StoredCase fresh = StoredCase.of(written, settings);
    Set<String> chosen = new LinkedHashSet<>(fresh.chosen());
    root(written, settings)
        .visit(
            place -> {
              if (!earlier.chosen().contains(place.key())
                  && (place.before() == null || isUnchanged(place))) {
                chosen.remove(place.key());
              }
            });
    return new StoredCase(fresh.values(), chosen, fresh.code());
  }

  /** Finds the defaults of the new keys that the user has set, by leaving those out. */
  private Set<String> newKeysOffTheirDefaults() {
    Map<String, String> set = new HashMap<>();
    Entry without =
        rewrite(
            place -> {
              if (place.before() == null && place.written() != null) {
                set.put(place.key(), FlatCase.text(place.now()));
                return null;
              }
              return place.written();
            });
    if (!set.isEmpty()) {
      try {
        root(without, check.apply(without))
            .visit(place -> set.remove(place.key(), FlatCase.text(place.now())));
      } catch (InvalidCaseException _) {
        // The case cannot do without them, so they are no defaults.
      }
    }
    return new HashSet<>(set.keySet());
  }

  private Entry rewrite(Function<Place, @Nullable Entry> rule) {
    return Objects.requireNonNull(root(written, settings).rewrite(rule));
  }

  private Place root(Entry entry, Settings resolved) {
    Map<String, Object> now = resolved.resolved();
    return new Place("", entry, FlatCase.nested(earlier.values(), now), now);
  }
}
