package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.files.Folders;
import kinetic.distribution.image.Image;
import kinetic.distribution.scaffold.Scaffold;
import kinetic.engine.Plugins;
import kinetic.engine.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Writes the folder NAME, with a physics plugin (Burgers' equation) and a case.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class NewPluginCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "The name that cases will choose the physics by.")
  private String name;

  @Option(names = "--single-file", description = "Writes one source file, not a Maven project.")
  private boolean singleFile;

  @Override
  public Integer call() throws IOException {
    Scaffold scaffold = new Scaffold(name);
    if (Plugins.installed().byKind().getOrDefault("physics", List.of()).stream()
        .anyMatch(physics -> physics.name().equals(name))) {
      throw new BadInputException("There is a physics " + name + " already. Choose another name.");
    }
    Path source = write(scaffold, Path.of(name));
    String folder = Shell.quote(name);
    PrintWriter out = spec.commandLine().getOut();
    out.println("The equation is in " + source + ". Next:");
    if (!singleFile) {
      out.println("  mvn --file " + folder + " package");
    }
    out.println("  kinetic plugin verify " + folder);
    out.println("  kinetic run " + folder + "/" + Scaffold.CASE + " --plugins " + folder);
    return 0;
  }

  private Path write(Scaffold scaffold, Path folder) throws IOException {
    boolean created = false;
    try {
      Files.createDirectory(folder);
      created = true;
      return singleFile
          ? scaffold.writeSingleFile(folder)
          : scaffold.writeProject(
              folder, new Image(Installation.home()).sdk(), Installation.version());
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(name + " exists already. Choose another name, or move it away.");
    } catch (IOException e) {
      if (created) {
        Folders.delete(folder);
      }
      throw new IOException("Cannot write " + name + ": " + Words.reason(e) + ".", e);
    }
  }
}
