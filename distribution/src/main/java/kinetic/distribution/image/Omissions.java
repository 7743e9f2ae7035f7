package kinetic.distribution.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import kinetic.api.Plugin;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.text.Words;

/** Works out which plugins the names after {@code --without} stand for. */
final class Omissions {
  private static final String CORE = "kinetic.engine";
  private static final String OWN_MODULE = "kinetic.plugin.";

  private Omissions() {}

  /**
   * A name stands for a plugin or a whole module. It is looked up among the installed plugins
   * first, so that an added one can take the place of its namesake.
   */
  static List<Plugin> of(List<String> names, List<Plugin> installed, List<Plugin> added) {
    List<Plugin> omitted = new ArrayList<>();
    for (String name : names) {
      List<Plugin> found = named(name, installed);
      found = found.isEmpty() ? named(name, added) : found;
      if (found.isEmpty()) {
        throw unknown(name, installed, added);
      }
      if (found.stream().allMatch(Omissions::isCore)) {
        throw new BadInputException(
            "--without %s: this is part of Kinetic itself, and cannot be left out."
                .formatted(name));
      }
      found.stream().filter(plugin -> !isCore(plugin)).forEach(omitted::add);
    }
    return omitted;
  }

  private static List<Plugin> named(String name, List<Plugin> plugins) {
    return plugins.stream().filter(plugin -> namesOf(plugin).contains(name)).toList();
  }

  private static List<String> namesOf(Plugin plugin) {
    String module = moduleOf(plugin);
    if (module.startsWith(OWN_MODULE)) {
      String bare = module.substring(OWN_MODULE.length());
      return List.of(plugin.name(), bare, "plugin-" + bare, module);
    }
    return module.isEmpty() ? List.of(plugin.name()) : List.of(plugin.name(), module);
  }

  private static String moduleOf(Plugin plugin) {
    return Objects.requireNonNullElse(plugin.getClass().getModule().getName(), "");
  }

  private static boolean isCore(Plugin plugin) {
    return CORE.equals(moduleOf(plugin));
  }

  private static BadInputException unknown(
      String name, List<Plugin> installed, List<Plugin> added) {
    Set<String> choices = new TreeSet<>();
    for (List<Plugin> plugins : List.of(installed, added)) {
      plugins.stream()
          .filter(plugin -> !isCore(plugin))
          .forEach(plugin -> namesOf(plugin).stream().limit(2).forEach(choices::add));
    }
    return new BadInputException(
        "--without %s: there is no such plugin or module. %s"
            .formatted(Words.excerpt(name), Words.remedyFor(name, choices)));
  }
}
