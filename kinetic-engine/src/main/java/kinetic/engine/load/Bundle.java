package kinetic.engine.load;

import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import kinetic.api.Plugin;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Blame;
import kinetic.engine.plugin.Kind;
import kinetic.engine.plugin.Providers;
import org.slf4j.LoggerFactory;

/**
 * The plugins at one path, loaded apart from those at any other.
 *
 * @param jars its jars, those that it depends on included
 * @param compiled the class files of its sources, by class name
 */
public record Bundle(
    Path path, List<PluginJar> jars, SortedMap<String, byte[]> compiled, List<Plugin> plugins) {

  /**
   * Compiles and loads the code at a path.
   *
   * @throws PluginException with the file and the cause, if it is broken or holds no plugin
   */
  public static Bundle load(Path path) {
    PluginPath files = PluginPath.of(path);
    List<PluginJar> own =
        files.jars().stream().map(PluginJar::read).filter(jar -> !jar.isKineticItself()).toList();
    SortedMap<String, byte[]> compiled =
        SourceCompiler.compile(
            files.sources(),
            Stream.concat(
                    own.stream(),
                    files.beside().stream().flatMap(jar -> Dependencies.readable(jar).stream()))
                .map(PluginJar::file)
                .toList());
    List<PluginJar> jars = Dependencies.of(own, compiled.values(), files.beside());
    ClassLoader loader = new BundleLoader(path, files(jars), compiled);
    if (compiled.isEmpty() && areModules(jars)) {
      defineModules(jars, loader);
    }
    List<Plugin> plugins = new ArrayList<>();
    for (PluginJar jar : own) {
      jar.providers()
          .forEach(name -> plugins.add(Providers.create(name, loader, jar.file().toString())));
    }
    for (String name : compiled.keySet()) {
      if (isPlugin(name, loader, path)) {
        plugins.add(Providers.create(name, loader, path.toString()));
      }
    }
    if (plugins.isEmpty()) {
      throw PluginPath.fault(
          path,
          compiled.isEmpty()
              ? "no plugin is declared here. Name its class in module-info.java after \"provides\", or in META-INF/services. A dependency only has to lie beside the plugin."
              : "no class here is a plugin. Implement one of the kinds, such as kinetic.api.PhysicsPlugin.");
    }
    return new Bundle(path, jars, compiled, List.copyOf(plugins));
  }

  /** Whether all of its code is in named modules. */
  public boolean isModular() {
    return compiled.isEmpty() && areModules(jars);
  }

  private static boolean areModules(List<PluginJar> jars) {
    return jars.stream().allMatch(jar -> jar.module().isPresent());
  }

  private static List<Path> files(List<PluginJar> jars) {
    return jars.stream().map(PluginJar::file).toList();
  }

  /** Modules that do not resolve here, as when the API is on a class path, load as plain jars. */
  private static void defineModules(List<PluginJar> jars, ClassLoader loader) {
    ModuleLayer boot = ModuleLayer.boot();
    try {
      List<String> names =
          jars.stream().flatMap(jar -> jar.module().stream()).map(ModuleDescriptor::name).toList();
      Configuration modules =
          boot.configuration()
              .resolve(ModuleFinder.of(files(jars).toArray(Path[]::new)), ModuleFinder.of(), names);
      ModuleLayer.Controller layer = ModuleLayer.defineModules(modules, List.of(boot), _ -> loader);
      for (Module module : layer.layer().modules()) {
        module
            .getPackages()
            .forEach(name -> layer.addOpens(module, name, Bundle.class.getModule()));
      }
    } catch (FindException | ResolutionException | LayerInstantiationException e) {
      LoggerFactory.getLogger(Bundle.class).debug("Loading modules as plain jars", e);
    }
  }

  private static boolean isPlugin(String className, ClassLoader loader, Path path) {
    try {
      Class<?> type = Class.forName(className, false, loader);
      return Kind.ALL.stream().anyMatch(kind -> kind.service().isAssignableFrom(type))
          && !Modifier.isAbstract(type.getModifiers())
          && type.getCanonicalName() != null;
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new PluginException(Blame.on(path.toString(), e), e);
    }
  }
}
