package kinetic.engine.plugin;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Finds the plugins beside the engine: at least those of the given kinds. */
  public static Registry installed(List<Kind<?, ?>> kinds) {
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Registry.class.getClassLoader(), ClassLoader::getSystemClassLoader);
    Map<String, Plugin> byClass = new LinkedHashMap<>();
    for (Kind<?, ?> kind : kinds) {
      try {
        for (Plugin plugin : ServiceLoader.load(kind.service(), loader)) {
          byClass.putIfAbsent(plugin.getClass().getName(), plugin);
        }
      } catch (ServiceConfigurationError e) {
        throw new PluginException(
            Blame.find(e)
                .orElse("A " + kind.label() + " plugin cannot be loaded: " + e.getMessage()),
            e);
      }
    }
    if (!Registry.class.getModule().isNamed()) {
      for (String name : Providers.onClassPath(loader)) {
        byClass.computeIfAbsent(name, _ -> Providers.create(name, loader, "The class path"));
      }
    }
    return new Registry().with(List.copyOf(byClass.values()));
  }

  /** Throws {@link PluginException} unless these plugins can be used together. */
  public static void requireDistinct(List<? extends Plugin> plugins) {
    var _ = new Registry().with(plugins);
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

  /** These plugins, with another instance in place of the one of its class. */
  public Registry replacing(Plugin plugin) {
    Registry registry = with(List.of());
    for (SortedMap<String, Plugin> plugins : registry.byKind.values()) {
      plugins.replaceAll((_, old) -> old.getClass() == plugin.getClass() ? plugin : old);
    }
    return registry;
  }

  /** Whether a plugin may have this name. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  private void add(Kind<?, ?> kind, Plugin plugin) {
    String name = String.valueOf(plugin.name());
    if (!isName(name)) {
      throw new PluginException(
          "%s has the name \"%s\". Use letters, digits, hyphens and underscores."
              .formatted(Origin.describe(plugin), Words.excerpt(name)),
          null);
    }
    Plugin other =
        byKind.computeIfAbsent(kind.label(), label -> new TreeMap<>()).putIfAbsent(name, plugin);
    if (other != null) {
      throw new PluginException(
          "Two %s plugins are named %s: %s and %s. Rename or remove one."
              .formatted(kind.label(), name, Origin.describe(other), Origin.describe(plugin)),
          null);
    }
  }

  /** The plugins of a kind, in the order of their names. */
  public SortedMap<String, Plugin> of(Kind<?, ?> kind) {
    return Collections.unmodifiableSortedMap(
        byKind.getOrDefault(kind.label(), Collections.emptySortedMap()));
  }
}
