package kinetic.engine.io.checkpoint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.engine.setup.casefile.Entry;
import org.jspecify.annotations.Nullable;

/**
 * One key in three forms of a case. It knows a case's shapes and none of its keys: tables, lists,
 * and a plugin as a bare name or a table with a name.
 *
 * @param key such as {@code source[0].acceleration}; a plugin's name has the key of its table
 * @param written what the user has there, unless it is left out
 * @param before what it resolved to in an earlier run, unless that had no such key
 * @param now what it resolves to
 */
record Place(String key, @Nullable Entry written, @Nullable Object before, Object now) {
  private static final String NAME = "name";

  /** The written value, with what a rule makes of each single value and each list left out. */
  @Nullable Entry rewrite(Function<Place, @Nullable Entry> rule) {
    if (isTable()) {
      return rewriteTable(rule);
    }
    if (written == null || !isList()) {
      return rule.apply(this);
    }
    List<Entry> items = new ArrayList<>();
    for (Place item : items()) {
      items.add(Objects.requireNonNull(item.before == null ? item.written : item.rewrite(rule)));
    }
    return items.equals(written.asList())
        ? written
        : new Entry(written.key(), written.origin(), new Entry.Items(items));
  }

  private @Nullable Entry rewriteTable(Function<Place, @Nullable Entry> rule) {
    Map<String, Entry> old = written == null ? Map.of() : written.asPluginTable();
    Map<String, Entry> entries = new LinkedHashMap<>(old);
    members()
        .forEach(
            (name, member) -> {
              // Another plugin's options have nothing to do with these.
              if (name.equals(NAME) || isSamePlugin()) {
                Entry entry = name.equals(NAME) ? rule.apply(member) : member.rewrite(rule);
                entries.compute(name, (_, _) -> entry);
              }
            });
    if (entries.equals(old)) {
      return written;
    }
    if (written != null) {
      return new Entry(written.key(), written.origin(), new Entry.Table(entries));
    }
    String origin = entries.values().iterator().next().origin();
    Object name = nameOf(now);
    if (name != null) {
      entries.putIfAbsent(NAME, Entry.of(key, origin, name));
    }
    return new Entry(key, origin, new Entry.Table(entries));
  }

  /** Visits the lists and the single values, here and below. */
  void visit(Consumer<Place> visitor) {
    if (isTable()) {
      members()
          .forEach(
              (name, member) -> {
                if (name.equals(NAME)) {
                  visitor.accept(member);
                } else {
                  member.visit(visitor);
                }
              });
    } else {
      visitor.accept(this);
      if (isList()) {
        items().stream().filter(Place::isTable).forEach(item -> item.visit(visitor));
      }
    }
  }

  /** The present value in the earlier one's form: without the keys that are new, but for some. */
  Object withoutNewKeys(Set<String> but) {
    if (before == null || FlatCase.text(before).equals(FlatCase.text(now))) {
      return now;
    }
    if (isTable() && isSamePlugin()) {
      Map<String, Place> members = members();
      Map<String, Object> table = new LinkedHashMap<>();
      // In a list, the order of a plugin's options is part of the text.
      tableOf(before).keySet().stream()
          .filter(members::containsKey)
          .forEach(name -> table.put(String.valueOf(name), ""));
      members.forEach(
          (name, member) -> {
            if (member.before != null || but.contains(member.key)) {
              table.put(name, name.equals(NAME) ? member.now : member.withoutNewKeys(but));
            }
          });
      return before instanceof String && table.size() == 1 ? before : table;
    }
    if (!isList()) {
      return now;
    }
    List<Object> items = items().stream().map(item -> item.withoutNewKeys(but)).toList();
    return now instanceof List<?> ? items : items.getFirst();
  }

  private boolean isTable() {
    return !isList()
        && !tableOf(before).isEmpty()
        && !tableOf(now).isEmpty()
        && (before instanceof Map<?, ?>
            || now instanceof Map<?, ?>
            || (written != null && written.value() instanceof Entry.Table));
  }

  private boolean isList() {
    if (before == null || written == null) {
      return before != null && now instanceof List<?>;
    }
    return (now instanceof List<?> || written.value() instanceof Entry.Items)
        && written.asList().size() == listOf(now).size();
  }

  private boolean isSamePlugin() {
    return Objects.equals(nameOf(before), nameOf(now));
  }

  private Map<String, Place> members() {
    Map<String, Place> members = new LinkedHashMap<>();
    tableOf(now)
        .forEach(
            (each, value) -> {
              String name = String.valueOf(each);
              members.put(
                  name,
                  new Place(
                      name.equals(NAME) ? key : Entry.join(key, name),
                      written == null ? null : written.asPluginTable().get(name),
                      tableOf(before).get(name),
                      value));
            });
    return members;
  }

  /** An item's earlier self has its name, and its position too if there is such a one. */
  private List<Place> items() {
    List<?> earlier = listOf(Objects.requireNonNull(before));
    List<?> present = listOf(now);
    List<Place> items = new ArrayList<>();
    for (int n = 0; n < present.size(); n++) {
      Object item = present.get(n);
      int partner =
          IntStream.concat(IntStream.of(n), IntStream.range(0, earlier.size()))
              .filter(m -> m < earlier.size())
              .filter(m -> Objects.equals(nameOf(earlier.get(m)), nameOf(item)))
              .findFirst()
              .orElse(-1);
      items.add(
          new Place(
              before instanceof List<?> ? key + "[" + partner + "]" : key,
              written == null ? null : written.asList().get(n),
              partner < 0 ? null : earlier.get(partner),
              item));
    }
    return items;
  }

  private static List<?> listOf(Object value) {
    return value instanceof List<?> list ? list : List.of(value);
  }

  private static Map<?, ?> tableOf(@Nullable Object value) {
    return switch (value) {
      case Map<?, ?> table -> table;
      case String name -> Map.of(NAME, name);
      case null, default -> Map.of();
    };
  }

  private static @Nullable Object nameOf(@Nullable Object value) {
    return tableOf(value).get(NAME);
  }
}
