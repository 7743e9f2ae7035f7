package kinetic.distribution.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.results.Summary;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a case, and writes its frames, summary.json and case.toml.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PluginOptions pluginOptions;

  @Parameters(paramLabel = "CASE", description = "The case file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. The default is out/NAME, for the case NAME.toml.")
  private @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Sets a key to a TOML value, such as grid.cells=[400,400].")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. The default is all cores, or fewer for a small grid.")
  private @Nullable Integer threads;

  @Option(
      names = "--overwrite",
      description = "Replaces the results of a different case in the folder.")
  private boolean overwrite;

  @Option(names = "--quiet", description = "Prints only warnings and errors.")
  private boolean quiet;

  @Override
  public Integer call() throws IOException {
    try (Simulation simulation = setUp();
        RunFolder folder = openFolder(simulation.resolvedCase())) {
      Summary summary = new Summary(simulation);
      try {
        advance(simulation, folder);
      } catch (NumericalFailureException e) {
        summary.writeFailed(folder, String.valueOf(e.getMessage()));
        throw e;
      }
      summary.writeCompleted(folder);
      if (!quiet) {
        summary.print(spec.commandLine().getOut(), folder.path());
      }
    }
    return 0;
  }

  private Simulation setUp() {
    if (threads != null && (threads < 1 || threads > Simulation.MOST_THREADS)) {
      throw new BadInputException(
          "--threads %s: this has to be from 1 to %s.".formatted(threads, Simulation.MOST_THREADS));
    }
    Case description = Case.read(file);
    for (String assignment : assignments) {
      description = description.withAssignment(assignment);
    }
    Plugins plugins = pluginOptions.load();
    return threads == null
        ? Simulation.of(description, plugins)
        : Simulation.of(description, plugins, threads);
  }

  private RunFolder openFolder(String resolvedCase) throws IOException {
    if (out != null) {
      return RunFolder.open(out, resolvedCase, overwrite);
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    return RunFolder.openFirstFree(Path.of("out", name), resolvedCase, overwrite);
  }

  private void advance(Simulation simulation, RunFolder folder) throws IOException {
    Progress progress = new Progress(simulation, spec.commandLine().getErr());
    simulation.writeFrame(folder);
    while (!simulation.isFinished()) {
      simulation.step();
      if (simulation.isAtOutputTime()) {
        simulation.writeFrame(folder);
      }
      if (!quiet) {
        progress.update();
      }
    }
  }
}
