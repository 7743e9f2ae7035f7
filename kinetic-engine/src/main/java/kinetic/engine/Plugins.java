package kinetic.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kinetic.api.Plugin;
import kinetic.engine.load.Bundle;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Registry;

/** The plugins that a case can choose from. Immutable. */
public final class Plugins {
  private final Registry registry;

  private final List<Path> paths;

  private Plugins(Registry registry, List<Path> paths) {
    this.paths = paths;
    this.registry = registry;
  }

  /**
   * The plugins that {@link java.util.ServiceLoader} finds beside the engine, on the module path or
   * the class path.
   *
   * @throws PluginException if one cannot be loaded, or two of a kind have one name
   */
  public static Plugins installed() {
    return new Plugins(Registry.installed(Kind.ALL), List.of());
  }

  /**
   * These plugins and some that the program has made itself.
   *
   * @throws PluginException if a name is taken
   */
  public Plugins with(Plugin... more) {
    return new Plugins(registry.with(List.of(more)), paths);
  }

  /**
   * These plugins and those at a path: a jar, a {@code .java} file, or a folder of them. Jars
   * beside a file serve as its dependencies. This runs the plugins' code, with all the program's
   * rights.
   *
   * @throws PluginException if the code is broken or holds no plugin, or a name is taken
   */
  public Plugins load(Path path) {
    return new Plugins(
        registry.with(Bundle.load(path).plugins()),
        Stream.concat(paths.stream(), Stream.of(path)).toList());
  }

  /** The plugins in the order of their names, under the name of their kind, such as "physics". */
  public Map<String, List<Plugin>> byKind() {
    Map<String, List<Plugin>> kinds = new LinkedHashMap<>();
    Kind.ALL.forEach(kind -> kinds.put(kind.label(), List.copyOf(registry.of(kind).values())));
    return Collections.unmodifiableMap(kinds);
  }

  /** The paths that were loaded, for other ranks to load too. */
  List<Path> paths() {
    return paths;
  }

  /** These plugins, with another instance in place of the one of its class. */
  Plugins replacing(Plugin plugin) {
    return new Plugins(registry.replacing(plugin), paths);
  }

  Registry registry() {
    return registry;
  }
}
