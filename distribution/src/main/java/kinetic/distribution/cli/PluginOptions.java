package kinetic.distribution.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.image.Image;
import kinetic.engine.Plugins;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of every command that needs plugins. */
@Command
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "PATH",
      description = "Adds the plugins of a jar, a .java file or a folder of them.")
  private List<Path> given = new ArrayList<>();

  private @Nullable Plugins loaded;

  Plugins load() {
    Plugins plugins = loaded;
    if (plugins == null) {
      plugins = Plugins.installed();
      for (List<Path> paths : List.of(inherited(), added())) {
        for (Path path : paths) {
          plugins = plugins.load(path);
        }
      }
      loaded = plugins;
    }
    return plugins;
  }

  /** The plugin paths of the distribution itself. */
  List<Path> inherited() {
    try {
      return new Image(Installation.home()).pluginPaths();
    } catch (IOException e) {
      throw new BadInputException(
          Words.printable(
              "Cannot read the plugins of %s: %s."
                  .formatted(Installation.home(), Words.reason(e))));
    }
  }

  /** The paths on the command line, each once. */
  List<Path> added() {
    List<Path> paths = new ArrayList<>();
    for (Path path : given) {
      if (paths.stream().noneMatch(earlier -> isSame(earlier, path))) {
        paths.add(path);
      }
    }
    return paths;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      // Loading it will say what is wrong.
      return false;
    }
  }
}
