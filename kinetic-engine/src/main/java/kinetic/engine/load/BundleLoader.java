package kinetic.engine.load;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kinetic.api.Plugin;
import kinetic.engine.plugin.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes of one bundle. It looks there first, so that a plugin gets its own version of a
 * library that Kinetic uses too.
 */
final class BundleLoader extends URLClassLoader {
  private static final Pattern SHARED = Pattern.compile("(javax?|jdk|kinetic\\.api)\\..*");

  private final List<Path> jars;
  private final Map<String, byte[]> compiled;

  BundleLoader(Path origin, List<Path> jars, Map<String, byte[]> compiled) {
    super(
        Origin.loaderName(origin.toString()),
        jars.stream().map(BundleLoader::url).toArray(URL[]::new),
        Plugin.class.getClassLoader());
    this.jars = jars;
    this.compiled = compiled;
  }

  List<Path> jars() {
    return jars;
  }

  /** The class file of a class that comes from a source file. */
  Optional<byte[]> compiled(String name) {
    return Optional.ofNullable(compiled.get(name));
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> own = SHARED.matcher(name).matches() ? null : findClass("", name);
    return own != null ? own : super.loadClass(name, resolve);
  }

  @Override
  protected @Nullable Class<?> findClass(String module, String name) {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      try {
        return loaded != null ? loaded : findClass(name);
      } catch (ClassNotFoundException e) {
        return null;
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = compiled.get(name);
    return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  protected @Nullable URL findResource(String module, String name) {
    return findResource(name);
  }
}
