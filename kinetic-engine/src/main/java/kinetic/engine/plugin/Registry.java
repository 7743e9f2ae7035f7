package kinetic.engine.plugin;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.text.Words;

/** The plugins of every kind, by name. */
public final class Registry {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

  private final Map<String, SortedMap<String, Plugin>> byKind = new HashMap<>();

  private Registry() {}

  /** Finds the plugins that a class loader can see. */
  public static Registry load(ClassLoader loader) {
    Registry registry = new Registry();
    for (Kind<?, ?> kind : Kind.ALL) {
      try {
        for (Plugin plugin : ServiceLoader.load(kind.service(), loader)) {
          registry.add(kind, plugin);
        }
      } catch (ServiceConfigurationError e) {
        throw new PluginException(
            "A " + kind.label() + " plugin cannot be loaded: " + e.getMessage(), e);
      }
    }
    return registry;
  }

  /** These plugins and some more. */
  public Registry with(List<? extends Plugin> more) {
    Registry registry = new Registry();
    for (Kind<?, ?> kind : Kind.ALL) {
      Stream.concat(of(kind).values().stream(), more.stream().filter(kind.service()::isInstance))
          .forEach(plugin -> registry.add(kind, plugin));
    }
    return registry;
  }

  private void add(Kind<?, ?> kind, Plugin plugin) {
    String name = String.valueOf(plugin.name());
    if (!NAME.matcher(name).matches()) {
      throw new PluginException(
          "%s has the name \"%s\". Use letters, digits, hyphens and underscores."
              .formatted(plugin.getClass().getName(), Words.excerpt(name)),
          null);
    }
    Plugin other =
        byKind.computeIfAbsent(kind.label(), label -> new TreeMap<>()).putIfAbsent(name, plugin);
    if (other != null) {
      throw new PluginException(
          "Two %s plugins are named %s: %s and %s. Rename or remove one."
              .formatted(
                  kind.label(), name, other.getClass().getName(), plugin.getClass().getName()),
          null);
    }
  }

  /** The plugins of a kind, in the order of their names. */
  public SortedMap<String, Plugin> of(Kind<?, ?> kind) {
    return Collections.unmodifiableSortedMap(
        byKind.getOrDefault(kind.label(), Collections.emptySortedMap()));
  }
}
