package kinetic.engine.plugin;

import java.util.Optional;
import kinetic.api.Plugin;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where a plugin's code comes from. The file is kept in the name of its class loader, since that is
 * all that a stack trace tells of it.
 */
public final class Origin {
  private static final String PREFIX = "plugin ";

  private Origin() {}

  /** The name for the class loader of the plugins at a path. */
  public static String loaderName(String path) {
    return PREFIX + Words.printable(path);
  }

  /** The path that a class loader's name stands for, if it is a plugin's. */
  static Optional<String> path(@Nullable String loaderName) {
    return Optional.ofNullable(loaderName)
        .filter(name -> name.startsWith(PREFIX))
        .map(name -> name.substring(PREFIX.length()));
  }

  /** The path that a plugin was loaded from, or else its module. */
  public static String of(Plugin plugin) {
    Class<?> type = plugin.getClass();
    return Optional.ofNullable(type.getClassLoader())
        .flatMap(loader -> path(loader.getName()))
        .or(() -> Optional.ofNullable(type.getModule().getName()))
        .orElse("the class path");
  }

  static String describe(Plugin plugin) {
    return plugin.getClass().getName() + " in " + of(plugin);
  }
}
