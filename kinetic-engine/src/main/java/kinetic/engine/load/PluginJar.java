package kinetic.engine.load;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Providers;
import kinetic.engine.text.Words;

/**
 * What a jar declares and holds. Reading it runs none of its code.
 *
 * @param providers the names of its plugin classes
 * @param classes the names of all its classes
 */
public record PluginJar(
    Path file, Optional<ModuleDescriptor> module, List<String> providers, Set<String> classes) {
  private static final String CLASS = ".class";
  private static final int VERSION_OFFSET = 6;
  private static final int VERSION_OF_JAVA_0 = 44;

  /** Reads a jar, or throws {@link PluginException}. */
  public static PluginJar read(Path file) {
    try (JarFile jar = open(file)) {
      Optional<ModuleDescriptor> module = Optional.empty();
      if (jar.getJarEntry("module-info.class") != null) {
        module = Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(bytes(jar, "module-info"))));
      }
      SortedSet<String> providers = new TreeSet<>();
      module.ifPresent(descriptor -> providers.addAll(Providers.declaredBy(descriptor)));
      for (String service : Providers.services()) {
        providers.addAll(listed(jar, service));
      }
      Set<String> classes =
          jar.versionedStream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(CLASS) && !name.contains("-"))
              .map(name -> name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
              .collect(Collectors.toSet());
      return new PluginJar(file, module, List.copyOf(providers), classes);
    } catch (IOException | InvalidModuleDescriptorException e) {
      throw unreadable(file, e);
    }
  }

  /** The packages that it has classes in. */
  public Set<String> packages() {
    return classes.stream().map(PluginJar::packageOf).collect(Collectors.toSet());
  }

  static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  /** The classes that some of this jar's classes extend, implement or call. */
  SortedSet<String> classesUsedBy(Predicate<String> users) {
    SortedSet<String> used = new TreeSet<>();
    try (JarFile jar = open(file)) {
      for (String name : classes.stream().filter(users).toList()) {
        used.addAll(classesUsedBy(bytes(jar, name)));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
    return used;
  }

  static Set<String> classesUsedBy(byte[] classFile) {
    ClassModel model = ClassFile.of().parse(classFile);
    Set<String> used = new TreeSet<>();
    model.superclass().ifPresent(type -> used.add(type.asInternalName()));
    model.interfaces().forEach(type -> used.add(type.asInternalName()));
    for (PoolEntry entry : model.constantPool()) {
      if (entry instanceof MemberRefEntry member) {
        used.add(member.owner().asInternalName());
      }
    }
    return used.stream()
        .filter(name -> !name.startsWith("["))
        .map(name -> name.replace('/', '.'))
        .collect(Collectors.toSet());
  }

  /** Whether this is a copy of a part of Kinetic, which a build may leave beside a plugin. */
  boolean isKineticItself() {
    return (classes.contains("kinetic.api.Plugin") && providers.isEmpty())
        || classes.contains("kinetic.engine.Simulation");
  }

  PluginException fault(String problem) {
    return new PluginException(Words.printable(file + ": " + problem), null);
  }

  static JarFile open(Path file) throws IOException {
    return new JarFile(file.toFile(), false, ZipFile.OPEN_READ, Runtime.version());
  }

  private static byte[] bytes(JarFile jar, String className) throws IOException {
    JarEntry entry = jar.getJarEntry(className.replace('.', '/') + CLASS);
    if (entry == null) {
      throw new IOException(className + " is in the wrong place");
    }
    byte[] bytes;
    try (InputStream content = jar.getInputStream(entry)) {
      bytes = content.readAllBytes();
    }
    int java =
        bytes.length < VERSION_OFFSET + 2
            ? 0
            : ByteBuffer.wrap(bytes).getShort(VERSION_OFFSET) - VERSION_OF_JAVA_0;
    int ours = Runtime.version().feature();
    if (java > ours) {
      throw new PluginException(
          "%s: its class version is that of Java %s, and Kinetic runs on Java %s. Compile it with --release %s."
              .formatted(Words.printable(jar.getName()), java, ours, ours),
          null);
    }
    return bytes;
  }

  private static List<String> listed(JarFile jar, String service) throws IOException {
    JarEntry entry = jar.getJarEntry("META-INF/services/" + service);
    if (entry == null) {
      return List.of();
    }
    try (InputStream content = jar.getInputStream(entry)) {
      return providersIn(content);
    }
  }

  /** The classes that a file of META-INF/services names. */
  static List<String> providersIn(InputStream content) throws IOException {
    return new String(content.readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static PluginException unreadable(Path file, Exception cause) {
    String reason = cause instanceof IOException io ? Words.reason(io) : cause.getMessage();
    return new PluginException(
        Words.printable("%s: this jar cannot be read: %s. Build it again.".formatted(file, reason)),
        cause);
  }
}
