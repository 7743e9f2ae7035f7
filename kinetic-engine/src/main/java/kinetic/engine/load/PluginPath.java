package kinetic.engine.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kinetic.engine.failure.PluginException;
import kinetic.engine.text.Words;

/**
 * The files that a plugin path stands for.
 *
 * @param jars the jars to search for plugins
 * @param beside the jars that serve only as dependencies
 */
public record PluginPath(List<Path> sources, List<Path> jars, List<Path> beside) {
  private static final String JAR = ".jar";
  private static final String JAVA = ".java";

  /** Looks at a jar, a source file, a folder of them, or the folder of a built Maven project. */
  static PluginPath of(Path path) {
    if (!Files.exists(path)) {
      throw fault(path, "there is no such file or folder. Give a jar, a .java file or a folder.");
    }
    if (Files.isDirectory(path)) {
      return ofFolder(path);
    }
    Path folder = path.resolveSibling("");
    List<Path> beside =
        Stream.concat(readable(folder), readable(folder.resolve("lib")))
            .filter(jar -> !jar.getFileName().equals(path.getFileName()))
            .toList();
    if (path.toString().endsWith(JAVA)) {
      return new PluginPath(List.of(path), List.of(), beside);
    }
    if (path.toString().endsWith(JAR)) {
      return new PluginPath(List.of(), List.of(path), beside);
    }
    throw fault(path, "this is no plugin. Give a jar, a .java file or a folder of them.");
  }

  /** Whether a folder has files that could be plugins. */
  public static boolean holdsCode(Path folder) {
    return isProject(folder) || !list(folder, JAR).isEmpty() || !list(folder, JAVA).isEmpty();
  }

  private static boolean isProject(Path folder) {
    return Files.exists(folder.resolve("pom.xml"));
  }

  private static PluginPath ofFolder(Path path) {
    Path folder = isProject(path) ? path.resolve("target") : path;
    if (!holdsCode(folder)) {
      throw fault(
          path,
          isProject(path)
              ? "this Maven project has no jar yet. Run mvn package in it."
              : "this folder has no jar and no .java file. Give the one that holds the plugin.");
    }
    return new PluginPath(
        list(folder, JAVA), list(folder, JAR), readable(folder.resolve("lib")).toList());
  }

  private static Stream<Path> readable(Path folder) {
    return Files.isReadable(folder) ? list(folder, JAR).stream() : Stream.empty();
  }

  private static List<Path> list(Path folder, String suffix) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> isCode(String.valueOf(file.getFileName()), suffix))
          .filter(Files::isRegularFile)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw fault(folder, "cannot read it: " + Words.reason(e) + ".");
    }
  }

  private static boolean isCode(String name, String suffix) {
    return name.endsWith(suffix)
        && !name.matches("\\..*|module-info\\.java|.*-(sources|javadoc|tests)\\.jar");
  }

  static PluginException fault(Path path, String problem) {
    return new PluginException(Words.printable(path + ": " + problem), null);
  }
}
