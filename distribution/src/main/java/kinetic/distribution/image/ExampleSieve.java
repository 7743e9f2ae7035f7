package kinetic.distribution.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.failure.InvalidCaseException;

/**
 * Removes the bundled cases that an image cannot run. The {@link Linker} starts it in the new
 * image, since only there are the plugins those that its users will have.
 */
public final class ExampleSieve {
  private ExampleSieve() {}

  public static void main(String[] arguments) throws IOException {
    Image image = new Image(Path.of(System.getProperty("java.home")));
    Plugins plugins = Plugins.installed();
    for (Path path : image.pluginPaths()) {
      plugins = plugins.load(path);
    }
    for (Path file : image.examples()) {
      try {
        Case.read(file).grid(plugins);
      } catch (InvalidCaseException _) {
        Files.delete(file);
      }
    }
  }
}
