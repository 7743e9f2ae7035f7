package kinetic.engine.io.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kinetic.engine.diagnostic.Observables;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.Words;

/** Tells what differs between a checkpoint's case and the one that is to go on from it. */
public final class CaseChanges {
  /** What a change does to a run that goes on. */
  public enum Effect {
    /** The run ends or writes at other times. */
    TIMING,
    /** The same problem is solved in another way, as after a blow-up. */
    METHOD,
    /** The stored state, or the frames so far, would belong to another run. */
    MEANING
  }

  /** One key with two values. */
  public record Change(String key, String before, String now, Effect effect) {
    public String describe() {
      return "%s is %s, but it was %s"
          .formatted(Words.excerpt(key), Words.excerpt(now), Words.excerpt(before));
    }
  }

  private static final String ABSENT = "not set";
  private static final String METHOD_KEY = "scheme.method";

  private CaseChanges() {}

  static List<Change> between(
      Map<String, String> before, Map<String, String> now, Settings settings) {
    Set<String> keys = new LinkedHashSet<>(now.keySet());
    keys.addAll(before.keySet());
    List<Change> changes = new ArrayList<>();
    for (String key : keys) {
      String old = before.getOrDefault(key, ABSENT);
      String fresh = now.getOrDefault(key, ABSENT);
      if (!old.equals(fresh)) {
        changes.add(new Change(key, old, fresh, effectOf(key, settings)));
      }
    }
    // Another method has other keys, which would only repeat that change.
    if (changes.stream().anyMatch(change -> change.key().equals(METHOD_KEY))) {
      changes.removeIf(
          change -> change.key().startsWith("scheme.") && !change.key().equals(METHOD_KEY));
    }
    Observables observables = settings.measures().observables();
    reordering("derived", observables.derived().names(), before).ifPresent(changes::add);
    reordering("integrals", observables.integrals().names(), before).ifPresent(changes::add);
    return changes;
  }

  /** The order of these tables is that of the columns which have been written so far. */
  private static Optional<Change> reordering(
      String table, List<String> names, Map<String, String> before) {
    List<String> earlier =
        before.keySet().stream()
            .filter(key -> key.startsWith(table + "."))
            .map(key -> key.substring(table.length() + 1))
            .toList();
    return earlier.equals(names) || !Set.copyOf(earlier).equals(Set.copyOf(names))
        ? Optional.empty()
        : Optional.of(
            new Change(
                "the order of [" + table + "]",
                String.join(", ", earlier),
                String.join(", ", names),
                Effect.MEANING));
  }

  private static Effect effectOf(String key, Settings settings) {
    return switch (key) {
      case "time.end", "time.max_steps", "time.steady", "output.every", "output.checkpoint_every" ->
          Effect.TIMING;
      case "time.max_dt" -> Effect.METHOD;
      default -> settings.scheme().adjustableKeys().contains(key) ? Effect.METHOD : Effect.MEANING;
    };
  }
}
