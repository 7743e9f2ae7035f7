package kinetic.distribution.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kinetic.distribution.files.Folders;
import kinetic.engine.load.PluginPath;

/** Where things are in the folder of a distribution. */
public record Image(Path home) {
  /** What an assembled image takes over unchanged. */
  static final List<String> SHARED_FOLDERS = List.of("examples", "share", "legal/libraries");

  public Path launcher() {
    return home.resolve("bin/kinetic");
  }

  public Path exampleFolder() {
    return home.resolve("examples");
  }

  /** The bundled cases. */
  public List<Path> examples() throws IOException {
    return Folders.list(exampleFolder()).stream()
        .filter(file -> file.toString().endsWith(".toml"))
        .toList();
  }

  /** The file that names the commit. It is among the shared ones, so assembling keeps it. */
  public Path commitFile() {
    return home.resolve("share/commit");
  }

  /** The commit that Kinetic was built from, if the build could tell. */
  public Optional<String> commit() {
    try {
      return Optional.of(Files.readString(commitFile()).strip());
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  /** What plugins and programs are built against. */
  public Path sdk() {
    return home.resolve("sdk");
  }

  /** The engine, the plugins and all that they need. */
  Path libraryJars() {
    return sdk().resolve("jars");
  }

  /** The other modules of the image, kept for linking it again. */
  Path commandLineJars() {
    return home.resolve("lib/jars");
  }

  /** The script that finds a JDK. */
  public Path jdkFinder() {
    return home.resolve("lib/find-jdk");
  }

  /** The user's own plugins. */
  Path dropIns() {
    return home.resolve("plugins");
  }

  /** The assembled plugins that cannot be linked as modules, each in a folder. */
  Path stored() {
    return home.resolve("lib/plugins");
  }

  /** The plugin paths that every command loads. */
  public List<Path> pluginPaths() throws IOException {
    List<Path> folders = new ArrayList<>(Folders.list(stored()));
    folders.add(dropIns());
    folders.addAll(Folders.list(dropIns()));
    return folders.stream()
        .filter(folder -> Files.isDirectory(folder) && !folder.equals(dropIns().resolve("lib")))
        .filter(PluginPath::holdsCode)
        .toList();
  }
}
