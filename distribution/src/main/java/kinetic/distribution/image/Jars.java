package kinetic.distribution.image;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.attribute.ModuleAttribute;
import java.lang.classfile.attribute.ModuleProvideInfo;
import java.lang.classfile.constantpool.ClassEntry;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kinetic.api.Plugin;
import kinetic.distribution.files.Folders;
import kinetic.engine.load.PluginJar;
import kinetic.engine.plugin.Kind;

/** Writes the jars that go into an assembled image. */
final class Jars {
  private static final String SERVICES = "META-INF/services/";

  private Jars() {}

  /** Writes compiled classes as a jar that declares the given plugins. */
  static void write(Path jar, Map<String, byte[]> classes, List<Plugin> plugins)
      throws IOException {
    try (OutputStream file = Files.newOutputStream(jar);
        ZipOutputStream zip = new ZipOutputStream(file)) {
      for (Map.Entry<String, byte[]> type : classes.entrySet()) {
        zip.putNextEntry(new ZipEntry(type.getKey().replace('.', '/') + ".class"));
        zip.write(type.getValue());
      }
      for (Kind<?, ?> kind : Kind.ALL) {
        String providers =
            plugins.stream()
                .filter(kind.service()::isInstance)
                .map(plugin -> plugin.getClass().getName())
                .filter(classes::containsKey)
                .collect(Collectors.joining("\n"));
        if (!providers.isEmpty()) {
          zip.putNextEntry(new ZipEntry(SERVICES + kind.service().getName()));
          zip.write(providers.getBytes(StandardCharsets.UTF_8));
        }
      }
    }
  }

  /** Copies a jar into a folder. The copy does not declare the dropped plugin classes. */
  static PluginJar copy(PluginJar jar, Path folder, Set<String> dropped) throws IOException {
    Path copy = Linker.freeName(Files.createDirectories(folder), jar.file());
    Files.write(copy, Files.readAllBytes(jar.file()));
    if (jar.providers().stream().anyMatch(dropped::contains)) {
      try (FileSystem zip = FileSystems.newFileSystem(copy)) {
        for (Path entry : Folders.tree(zip.getPath("/"))) {
          if (entry.endsWith("module-info.class")) {
            Files.write(entry, withoutProviders(Files.readAllBytes(entry), dropped));
          } else if (entry.toString().startsWith(SERVICES + "kinetic.api.")) {
            Files.write(
                entry,
                Files.readAllLines(entry).stream()
                    .filter(line -> !dropped.contains(line.replaceFirst("#.*", "").strip()))
                    .toList());
          }
        }
      }
    }
    return PluginJar.read(copy);
  }

  /** Unpacks classes without their module descriptors, which jdeps would insist on resolving. */
  static void extractClasses(List<Path> jars, Path folder) throws IOException {
    Files.createDirectory(folder);
    int count = 0;
    for (Path jar : jars) {
      try (FileSystem zip = FileSystems.newFileSystem(jar)) {
        for (Path entry : Folders.tree(zip.getPath("/"))) {
          if (entry.toString().matches("[^-]*\\.class")) {
            Files.copy(entry, folder.resolve(count++ + ".class"));
          }
        }
      }
    }
  }

  private static byte[] withoutProviders(byte[] descriptor, Set<String> dropped) {
    return ClassFile.of()
        .transformClass(
            ClassFile.of().parse(descriptor),
            (builder, element) ->
                builder.with(
                    element instanceof ModuleAttribute module
                        ? without(module, dropped)
                        : element));
  }

  private static ModuleAttribute without(ModuleAttribute module, Set<String> dropped) {
    List<ModuleProvideInfo> services = new ArrayList<>();
    for (ModuleProvideInfo service : module.provides()) {
      List<ClassEntry> kept =
          service.providesWith().stream()
              .filter(type -> !dropped.contains(type.asInternalName().replace('/', '.')))
              .toList();
      if (!kept.isEmpty()) {
        services.add(ModuleProvideInfo.of(service.provides(), kept));
      }
    }
    return ModuleAttribute.of(
        module.moduleName(),
        module.moduleFlagsMask(),
        module.moduleVersion().orElse(null),
        module.requires(),
        module.exports(),
        module.opens(),
        module.uses(),
        services);
  }
}
