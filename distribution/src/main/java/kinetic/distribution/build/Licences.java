package kinetic.distribution.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kinetic.distribution.files.Folders;
import kinetic.distribution.files.Resources;
import kinetic.engine.io.picture.Png;
import kinetic.engine.load.PluginJar;

/** Gathers the licences of the libraries in an image. jlink brings those of Java itself. */
final class Licences {
  private static final String APACHE = "Apache-2.0.txt";
  private static final List<String> LOGBACK = List.of("logback.txt", "LGPL-2.1.txt");

  /** The texts for the modules whose jars carry none. */
  private static final Map<String, List<String>> KEPT_HERE =
      Map.of(
          "aopalliance", List.of("aopalliance.txt"),
          "ch.qos.logback.classic", LOGBACK,
          "ch.qos.logback.core", LOGBACK,
          "com.google.gson", List.of(APACHE),
          "info.picocli", List.of(APACHE),
          "org.objectweb.asm", List.of("asm.txt"),
          "org.tomlj", List.of(APACHE, "antlr.txt"));

  private Licences() {}

  /** Writes a folder for each library, and fails for one that has no licence. */
  static void write(List<PluginJar> jars, Path legal) throws IOException {
    for (PluginJar jar : jars) {
      String module = jar.module().orElseThrow().name();
      if (!module.startsWith("kinetic.")) {
        Path folder = Files.createDirectories(legal.resolve(module));
        extract(jar.file(), folder);
        for (String name : KEPT_HERE.getOrDefault(module, List.of())) {
          Files.writeString(folder.resolve(name), Resources.text(Licences.class, name));
        }
        if (Folders.list(folder).isEmpty()) {
          throw new IOException(jar.file() + " carries no licence. Add its text to Licences.");
        }
      }
    }
    Files.writeString(
        Files.createDirectories(legal.resolve("font")).resolve("LICENSE.txt"),
        Resources.text(Png.class, "/META-INF/glyphs-licence.txt"));
  }

  private static void extract(Path jar, Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      for (Path entry : Folders.list(zip.getPath("META-INF"))) {
        String name = String.valueOf(entry.getFileName());
        if (name.matches("(LICENSE|NOTICE).*")) {
          Files.copy(entry, folder.resolve(name));
        }
      }
    }
  }
}
