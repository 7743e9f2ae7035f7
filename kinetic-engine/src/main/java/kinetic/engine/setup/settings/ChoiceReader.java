package kinetic.engine.setup.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.api.Plugin;
import kinetic.engine.load.UsedPlugin;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Registry;
import kinetic.engine.setup.casefile.Entry;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the choice of a plugin: a bare name, or a table of a name and options. */
final class ChoiceReader {
  static final String NAME = "name";

  private final Registry registry;
  private final ValueReader values;
  private final Mistakes mistakes;
  private final Grid grid;
  private final @Nullable Physics physics;
  private final boolean allowsPartialStates;

  ChoiceReader(Registry registry, ValueReader values, Mistakes mistakes, Grid grid) {
    this(registry, values, mistakes, grid, null, false);
  }

  private ChoiceReader(
      Registry registry,
      ValueReader values,
      Mistakes mistakes,
      Grid grid,
      @Nullable Physics physics,
      boolean allowsPartialStates) {
    this.registry = registry;
    this.values = values;
    this.mistakes = mistakes;
    this.grid = grid;
    this.physics = physics;
    this.allowsPartialStates = allowsPartialStates;
  }

  ChoiceReader knowing(Physics known) {
    return new ChoiceReader(registry, values, mistakes, grid, known, false);
  }

  /** A reader for which a state may leave out variables, which are then NaN. */
  ChoiceReader allowingPartialStates() {
    return new ChoiceReader(registry, values, mistakes, grid, physics, true);
  }

  /** Reads a choice, and creates its part once so that the plugin can refuse the case. */
  <P extends Plugin, T> Choice<T> read(
      Kind<P, T> kind, Entry entry, @Nullable String defaultName, String... otherKeys) {
    P plugin = find(registry, kind, entry, defaultName);
    List<String> keys = new ArrayList<>(List.of(NAME));
    keys.addAll(List.of(otherKeys));
    plugin.options().forEach(option -> keys.addAll(OptionReader.keysOf(option, physics)));
    Section section = new Section(entry, entry.asPluginTable(), keys, mistakes);
    section.resolve(NAME, plugin.name());
    for (String key : otherKeys) {
      section.find(key).ifPresent(other -> section.resolve(key, ValueReader.written(other)));
    }
    Map<String, Choice.Binding> bindings =
        new OptionReader(section, values, mistakes, grid, physics, allowsPartialStates)
            .read(plugin.options());
    Choice<T> choice =
        new Choice<>(
            plugin.name(),
            entry,
            grid,
            values.fields().keySet(),
            bindings,
            section.resolved(),
            (options, setup) -> kind.factory().create(plugin, options, setup));
    choice.create(physics);
    values.note(new UsedPlugin(kind.label(), plugin));
    return choice;
  }

  /** Reads a list of choices, in which no plugin may stand twice. */
  <P extends Plugin, T> List<Choice<T>> readDistinct(Kind<P, T> kind, Entry list) {
    List<Choice<T>> choices = mistakes.attemptEach(list.asList(), entry -> read(kind, entry, null));
    if (choices.stream().map(Choice::name).distinct().count() < choices.size()) {
      throw list.mistake("a " + kind.label() + " is listed twice. Remove one.");
    }
    return choices;
  }

  static <P extends Plugin> P find(
      Registry registry, Kind<P, ?> kind, Entry entry, @Nullable String defaultName) {
    Map<String, Plugin> plugins = registry.of(kind);
    String choices =
        plugins.isEmpty()
            ? "Load a plugin with --plugins PATH."
            : "Choose from: " + String.join(", ", plugins.keySet()) + ".";
    Entry named = entry.asPluginTable().get(NAME);
    if (named == null && entry.value() instanceof Entry.Table) {
      if (defaultName == null) {
        throw entry.mistake("the key name is missing. " + choices);
      }
      named = Entry.of(entry.key(), entry.origin(), defaultName);
    }
    if (named == null || !(named.value() instanceof Entry.Scalar(String name))) {
      throw Objects.requireNonNullElse(named, entry)
          .mistake("this has to be a name in quotes, or a table with a name. " + choices);
    }
    Plugin plugin = plugins.get(name);
    if (plugin == null) {
      throw named.mistake(
          "there is no such "
              + kind.label()
              + " plugin. "
              + (plugins.isEmpty()
                  ? "Load one with --plugins PATH, or remove it."
                  : Words.remedyFor(name, plugins.keySet())));
    }
    return kind.service().cast(plugin);
  }

  Set<String> names(Kind<?, ?> kind) {
    return registry.of(kind).keySet();
  }
}
