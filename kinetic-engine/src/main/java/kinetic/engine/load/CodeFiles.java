package kinetic.engine.load;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import kinetic.engine.text.Sha256;

/** Reads the files behind loaded classes, and those that were packed with them. */
final class CodeFiles implements AutoCloseable {
  private static final String SERVICES = "META-INF/services/";
  private static final String DESCRIPTOR = "module-info.class";

  /**
   * What code can reach without naming it.
   *
   * @param data the hash of each file that is no class
   * @param providers the classes behind other services than Kinetic's
   */
  record Neighbours(Map<String, String> data, List<String> providers) {}

  private interface Archive {
    InputStream open(String name) throws IOException;
  }

  private final Map<Path, JarFile> jars = new HashMap<>();
  private final Set<Object> listed = new HashSet<>();

  /** Nothing for a class that was generated. */
  Optional<byte[]> classFileOf(Class<?> type) throws IOException {
    Optional<JarFile> jar = jarOf(type);
    if (jar.isEmpty() && type.getClassLoader() instanceof BundleLoader loader) {
      return loader.compiled(type.getName());
    }
    // A class loader would ask its parent first, and remembers jars that have since been replaced.
    try (InputStream content =
        jar.isPresent()
            ? open(jar.get(), fileOf(type))
            : type.getResourceAsStream("/" + fileOf(type))) {
      return content == null ? Optional.empty() : Optional.of(content.readAllBytes());
    }
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  private Optional<JarFile> jarOf(Class<?> type) throws IOException {
    if (type.getClassLoader() instanceof BundleLoader loader
        && loader.compiled(type.getName()).isEmpty()) {
      for (Path file : loader.jars()) {
        if (jar(file).getJarEntry(fileOf(type)) != null) {
          return Optional.of(jar(file));
        }
      }
    }
    return Optional.empty();
  }

  private JarFile jar(Path file) throws IOException {
    JarFile jar = jars.get(file);
    if (jar == null) {
      jar = PluginJar.open(file);
      jars.put(file, jar);
    }
    return jar;
  }

  private static InputStream open(JarFile jar, String name) throws IOException {
    return jar.getInputStream(jar.getJarEntry(name));
  }

  /**
   * What lies in a class's jar or module and in jars of mere data beside it, unless an earlier call
   * has told. A class path is the whole program's, so there it is nothing.
   */
  Neighbours newNeighboursOf(Class<?> type) throws IOException {
    Neighbours found = new Neighbours(new HashMap<>(), new ArrayList<>());
    if (type.getClassLoader() instanceof BundleLoader loader) {
      Optional<JarFile> own = jarOf(type);
      if (own.isPresent()) {
        list(own.get(), found);
      }
      for (Path file : listed.add(loader) ? loader.jars() : List.<Path>of()) {
        if (jar(file).stream().noneMatch(entry -> entry.getName().endsWith(".class"))) {
          list(jar(file), found);
        }
      }
    } else if (type.getModule().getLayer() != null && listed.add(type.getModule())) {
      ResolvedModule module =
          type.getModule()
              .getLayer()
              .configuration()
              .findModule(type.getModule().getName())
              .orElseThrow();
      try (ModuleReader reader = module.reference().open();
          Stream<String> names = reader.list()) {
        list(names.toList(), name -> reader.open(name).orElseThrow(), found);
      }
    }
    return found;
  }

  private void list(JarFile jar, Neighbours found) throws IOException {
    if (listed.add(jar)) {
      list(jar.versionedStream().map(JarEntry::getName).toList(), name -> open(jar, name), found);
    }
  }

  private static void list(List<String> names, Archive archive, Neighbours found)
      throws IOException {
    for (String name : names) {
      boolean isData = !name.startsWith("META-INF/") && !name.endsWith(".class");
      boolean isService = name.startsWith(SERVICES) && isForeign(name.substring(SERVICES.length()));
      if (name.endsWith("/") || !(isData || isService || name.equals(DESCRIPTOR))) {
        continue;
      }
      try (InputStream content = archive.open(name)) {
        if (isData) {
          found.data().put(name, Sha256.of(content));
        } else if (isService) {
          found.providers().addAll(PluginJar.providersIn(content));
        } else {
          ModuleDescriptor.read(content).provides().stream()
              .filter(provides -> isForeign(provides.service()))
              .forEach(provides -> found.providers().addAll(provides.providers()));
        }
      }
    }
  }

  private static boolean isForeign(String service) {
    return !service.startsWith("kinetic.api.");
  }

  @Override
  public void close() throws IOException {
    for (JarFile jar : jars.values()) {
      jar.close();
    }
  }
}
