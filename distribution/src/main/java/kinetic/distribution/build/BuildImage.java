package kinetic.distribution.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kinetic.distribution.cli.Main;
import kinetic.distribution.files.Folders;
import kinetic.distribution.image.Image;
import kinetic.distribution.image.Jdk;
import kinetic.distribution.image.Linker;
import kinetic.engine.load.PluginJar;
import picocli.AutoComplete;
import picocli.CommandLine;

/**
 * Makes the standard distribution of the modules on the module path. The build runs it on a JDK.
 */
public final class BuildImage {
  private BuildImage() {}

  /** Takes the checkout, the folder to create, and the jar of the nullness annotations. */
  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(arguments[0]);
    Image image = new Image(Path.of(arguments[1]));
    Jdk jdk = new Jdk(Path.of(System.getProperty("java.home")));
    List<PluginJar> jars = modulePath();
    Linker linker = new Linker(jdk, image);
    linker.link(jars, List.of());
    Folders.copy(
        checkout.resolve("examples"),
        image.home().resolve("examples"),
        entry -> !entry.toString().matches("(.*/)?(target|out)(/.*)?"));
    Folders.copy(checkout.resolve("docs"), image.home().resolve("share/doc"), _ -> true);
    Files.copy(
        checkout.resolve("tools/find-jdk"), image.jdkFinder(), StandardCopyOption.COPY_ATTRIBUTES);
    Licences.write(jars, image.home().resolve("legal/libraries"));
    Optional<String> commit = Commit.of(checkout);
    if (commit.isPresent()) {
      Files.writeString(image.commitFile(), commit.get() + "\n");
    }
    // The manual page gives the version of the new image.
    System.setProperty("kinetic.home", image.home().toString());
    writeShellHelp(image.home().resolve("share"));
    ApiArchives.write(
        jdk, checkout.resolve("kinetic-api/src/main/java"), Path.of(arguments[2]), image.sdk());
    linker.finish();
  }

  private static List<PluginJar> modulePath() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String entry : System.getProperty("jdk.module.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(entry);
      files.addAll(Files.isDirectory(path) ? Folders.list(path) : List.of(path));
    }
    return files.stream().map(PluginJar::read).toList();
  }

  private static void writeShellHelp(Path share) throws IOException {
    CommandLine kinetic = Main.describe();
    Files.writeString(
        Files.createDirectories(share.resolve("man/man1")).resolve("kinetic.1"),
        ManPage.of(kinetic));
    Files.writeString(
        Files.createDirectories(share.resolve("bash-completion/completions")).resolve("kinetic"),
        AutoComplete.bash("kinetic", kinetic));
  }
}
