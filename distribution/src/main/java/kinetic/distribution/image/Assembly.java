package kinetic.distribution.image;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kinetic.api.Plugin;
import kinetic.distribution.files.Folders;
import kinetic.engine.Plugins;
import kinetic.engine.load.Bundle;
import kinetic.engine.load.PluginJar;
import kinetic.engine.plugin.Providers;
import kinetic.engine.plugin.Registry;

/**
 * A new distribution: the running one, with some plugins more and some fewer. Plugins in modular
 * jars are linked into its runtime. jlink takes nothing else, so the others are stored, compiled.
 */
public final class Assembly {
  private final Image source;
  private final List<Bundle> bundles;
  private final List<Plugin> installed;
  private final List<Plugin> omitted;

  /** Checks the choice of plugins. */
  public Assembly(Image source, List<Bundle> inherited, List<Bundle> added, List<String> without) {
    this.source = source;
    bundles = Stream.concat(inherited.stream(), added.stream()).toList();
    installed =
        Plugins.installed().byKind().values().stream().flatMap(List::stream).distinct().toList();
    omitted =
        Omissions.of(
            without,
            Stream.concat(installed.stream(), pluginsOf(inherited)).toList(),
            pluginsOf(added).toList());
  }

  private static Stream<Plugin> pluginsOf(List<Bundle> bundles) {
    return bundles.stream().flatMap(bundle -> bundle.plugins().stream());
  }

  /** The plugins that are left out. */
  public List<Plugin> omitted() {
    return omitted.stream().distinct().toList();
  }

  /** Links the image. If that fails, the folder stays as it was. */
  public void writeTo(Path folder) throws IOException {
    Registry.requireDistinct(
        Stream.concat(installed.stream(), pluginsOf(bundles)).filter(this::isKept).toList());
    Destination destination = new Destination(folder, source);
    Jdk jdk = Jdk.find(source);
    try (WorkFolder work = destination.newWorkFolder()) {
      Image image = new Image(work.path().resolve("image"));
      try {
        link(new Jdk(jdk.home(), work::watch), image, work.path());
      } catch (IOException e) {
        throw work.isStopped() ? new IOException("Assembling was stopped.", e) : e;
      }
      destination.receive(image, work);
    }
  }

  private void link(Jdk jdk, Image image, Path work) throws IOException {
    Path moduleFolder = work.resolve("modules");
    Path stored = Files.createDirectory(work.resolve("stored"));
    List<PluginJar> modules = ownModules(moduleFolder);
    SortedSet<String> javaModules = new TreeSet<>();
    for (Bundle bundle : bundles) {
      List<Plugin> kept = bundle.plugins().stream().filter(this::isKept).toList();
      if (kept.isEmpty()) {
        continue;
      }
      if (canLink(bundle, modules)) {
        for (PluginJar jar : bundle.jars()) {
          modules.add(Jars.copy(jar, moduleFolder, droppedFrom(bundle.plugins())));
        }
      } else {
        Path folder = Linker.freeName(stored, Path.of(kept.getFirst().name()));
        store(bundle, kept, Files.createDirectory(folder));
        javaModules.addAll(javaModulesUsed(jdk, folder));
      }
    }
    Linker linker = new Linker(jdk, image);
    linker.link(modules, javaModules);
    Files.move(stored, image.stored());
    copySharedFiles(image);
    if (!omitted.isEmpty()) {
      linker.siftExamples();
    }
    linker.finish();
  }

  private List<PluginJar> ownModules(Path folder) throws IOException {
    Set<String> dropped = droppedFrom(installed);
    List<PluginJar> modules = new ArrayList<>();
    for (Path jars : List.of(source.libraryJars(), source.commandLineJars())) {
      for (Path file : Folders.list(jars)) {
        PluginJar jar = PluginJar.read(file);
        if (jar.providers().isEmpty() || !dropped.containsAll(jar.providers())) {
          modules.add(Jars.copy(jar, folder, dropped));
        }
      }
    }
    return modules;
  }

  private boolean isKept(Plugin plugin) {
    return !omitted.contains(plugin);
  }

  private Set<String> droppedFrom(List<Plugin> plugins) {
    return classNames(plugins.stream().filter(omitted::contains));
  }

  private static Set<String> classNames(Stream<Plugin> plugins) {
    return plugins.map(plugin -> plugin.getClass().getName()).collect(Collectors.toSet());
  }

  /** An image has one module of a name or a package, and finds just what its modules provide. */
  private static boolean canLink(Bundle bundle, List<PluginJar> linked) {
    List<ModuleDescriptor> own = descriptors(bundle.jars());
    List<ModuleDescriptor> all = Stream.concat(descriptors(linked).stream(), own.stream()).toList();
    Set<String> provided =
        own.stream()
            .flatMap(module -> Providers.declaredBy(module).stream())
            .collect(Collectors.toSet());
    List<PluginJar> jars = Stream.concat(linked.stream(), bundle.jars().stream()).toList();
    return bundle.isModular()
        && provided.equals(classNames(bundle.plugins().stream()))
        && areDistinct(all.stream().map(ModuleDescriptor::name).toList())
        && areDistinct(jars.stream().flatMap(jar -> jar.packages().stream()).toList());
  }

  private static List<ModuleDescriptor> descriptors(List<PluginJar> jars) {
    return jars.stream().flatMap(jar -> jar.module().stream()).toList();
  }

  private static boolean areDistinct(List<String> names) {
    return Set.copyOf(names).size() == names.size();
  }

  private void store(Bundle bundle, List<Plugin> kept, Path folder) throws IOException {
    Set<String> chosen = classNames(bundle.plugins().stream());
    for (PluginJar jar : bundle.jars()) {
      // A jar that is only a dependency must not bring plugins of its own.
      boolean mute = !jar.providers().isEmpty() && Collections.disjoint(jar.providers(), chosen);
      Jars.copy(jar, folder, mute ? Set.copyOf(jar.providers()) : droppedFrom(bundle.plugins()));
    }
    if (!bundle.compiled().isEmpty()) {
      Jars.write(Linker.freeName(folder, Path.of("compiled.jar")), bundle.compiled(), kept);
    }
  }

  /** The parts of Java that the jars in a folder use. */
  private static List<String> javaModulesUsed(Jdk jdk, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--list-deps", "--ignore-missing-deps"));
    Path classes = folder.resolveSibling(".classes");
    Jars.extractClasses(Folders.list(folder), classes);
    arguments.add(classes.toString());
    String report = jdk.run("jdeps", arguments);
    Folders.delete(classes);
    return report
        .lines()
        .map(line -> line.strip().replaceFirst("/.*", ""))
        .filter(name -> name.matches("(java|jdk)\\.[\\w.]+"))
        .toList();
  }

  private void copySharedFiles(Image image) throws IOException {
    for (String folder : Image.SHARED_FOLDERS) {
      Folders.copy(source.home().resolve(folder), image.home().resolve(folder), _ -> true);
    }
    Folders.copy(source.sdk(), image.sdk(), entry -> !entry.startsWith("jars"));
    Files.copy(source.jdkFinder(), image.jdkFinder(), StandardCopyOption.COPY_ATTRIBUTES);
  }
}
