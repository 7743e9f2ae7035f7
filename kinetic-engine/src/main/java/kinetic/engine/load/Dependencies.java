package kinetic.engine.load;

import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Blame;

/** Picks the jars that a plugin needs from those beside it, and says what is missing. */
final class Dependencies {
  private static final String API = "kinetic.api";

  private final List<PluginJar> chosen;
  private final List<PluginJar> spare = new ArrayList<>();

  private Dependencies(List<PluginJar> own, List<Path> beside) {
    chosen = new ArrayList<>(own);
    beside.forEach(file -> readable(file).ifPresent(spare::add));
  }

  /** A broken jar that merely lies in the same folder is no fault of the plugin. */
  static Optional<PluginJar> readable(Path file) {
    try {
      return Optional.of(PluginJar.read(file)).filter(jar -> !jar.isKineticItself());
    } catch (PluginException e) {
      return Optional.empty();
    }
  }

  /** A plugin's own jars, and then those that they and its compiled classes need. */
  static List<PluginJar> of(List<PluginJar> own, Collection<byte[]> compiled, List<Path> beside) {
    Dependencies search = new Dependencies(own, beside);
    compiled.forEach(bytes -> PluginJar.classesUsedBy(bytes).forEach(search::findClass));
    for (int n = 0; n < search.chosen.size(); n++) {
      search.satisfy(search.chosen.get(n));
    }
    return List.copyOf(search.chosen);
  }

  private void satisfy(PluginJar jar) {
    for (ModuleDescriptor.Requires required :
        jar.module().map(ModuleDescriptor::requires).orElse(Set.of())) {
      requireModule(jar, required);
    }
    // Libraries name classes that they can do without, so only the plugins' packages must be whole.
    Set<String> packages =
        jar.providers().stream().map(PluginJar::packageOf).collect(Collectors.toSet());
    for (String used : jar.classesUsedBy(name -> packages.contains(PluginJar.packageOf(name)))) {
      if (!findClass(used) && !isPartOfJava(used) && !isBesideTheEngine(used)) {
        throw jar.fault(Blame.missing(used));
      }
    }
    if (!spare.isEmpty()) {
      jar.classesUsedBy(_ -> true).forEach(this::findClass);
    }
  }

  private void requireModule(PluginJar jar, ModuleDescriptor.Requires required) {
    String name = required.name();
    if (name.equals(API)) {
      Optional<ModuleDescriptor.Version> ours =
          Optional.ofNullable(Plugin.class.getModule().getDescriptor())
              .flatMap(ModuleDescriptor::version);
      Optional<ModuleDescriptor.Version> theirs = required.compiledVersion();
      if (ours.isPresent() && theirs.isPresent() && theirs.get().compareTo(ours.get()) > 0) {
        throw jar.fault(
            "the plugin was built for kinetic-api %s, which is newer than this one, %s. Update Kinetic, or rebuild the plugin."
                .formatted(theirs.get(), ours.get()));
      }
    } else if (!required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC)
        && !isPartOfJava(name)
        && !find(other -> isModule(other, name))
        && ModuleLayer.boot().findModule(name).isEmpty()) {
      throw jar.fault(
          "it needs the module %s, which is missing. Put that jar beside the plugin."
              .formatted(name));
    }
  }

  private boolean findClass(String name) {
    return !name.startsWith(API + ".") && find(jar -> jar.classes().contains(name));
  }

  private boolean find(Predicate<PluginJar> wanted) {
    if (chosen.stream().anyMatch(wanted)) {
      return true;
    }
    Optional<PluginJar> found = spare.stream().filter(wanted).findFirst();
    found.ifPresent(chosen::add);
    found.ifPresent(spare::remove);
    return found.isPresent();
  }

  private static boolean isModule(PluginJar jar, String name) {
    try {
      return ModuleFinder.of(jar.file()).find(name).isPresent();
    } catch (FindException e) {
      return false;
    }
  }

  /** What this runtime lacks of Java is no obstacle until it is used, and can be linked in. */
  private static boolean isPartOfJava(String name) {
    return name.matches("(javax?|jdk|com\\.sun|org\\.w3c|org\\.xml)\\..*");
  }

  private static boolean isBesideTheEngine(String className) {
    try {
      Class.forName(className, false, Plugin.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
