package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kinetic.api.Grid;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.results.CaseText;
import kinetic.distribution.results.Claim;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.run.Progress;
import kinetic.distribution.study.Convergence;
import kinetic.distribution.study.ConvergenceOutput;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.Stop;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "converge",
    description = "Runs a case on several grids, and gives its errors and observed orders.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "The case file.")
  private Path file;

  @Option(
      names = "--cells",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "The cells along x of each grid. The other axes keep the case's proportions.")
  private List<Integer> cells;

  @Mixin private FolderOptions folderOptions;
  @Mixin private CaseOptions caseOptions;
  @Mixin private ThreadOptions threadOptions;
  @Mixin private PluginOptions pluginOptions;

  @Option(names = "--quiet", description = "Shows no progress.")
  private boolean quiet;

  @Override
  public Integer call() throws IOException {
    threadOptions.check();
    List<Integer> sizes = cells.stream().sorted().distinct().toList();
    if (sizes.size() < 2 || sizes.getFirst() < 1) {
      throw new BadInputException(
          "--cells %s: this needs two or more different numbers from 1 up, such as 20,40,80."
              .formatted(Words.excerpt(cells.toString().replaceAll("[\\[\\] ]", ""))));
    }
    Case description = caseOptions.read(file);
    Plugins plugins = pluginOptions.load();
    Grid shape = description.grid(plugins);
    Case finestCase = on(description, shape, sizes.getLast());
    Claim claim;
    Convergence study;
    // Setting the finest grid up first finds one that is too large before any time is spent.
    try (Simulation finest = threadOptions.setUp(finestCase, plugins)) {
      String heading = "# The finest grid of kinetic converge, with " + sizes + " cells.\n";
      claim =
          Claim.of(
              CaseText.of(heading + finest.resolvedCase(), finestCase, plugins),
              finest.inputFiles());
      study = new Convergence(!finest.frame().exactVariables().isEmpty());
    }
    try (RunFolder folder = folderOptions.open(CaseOptions.nameOf(file) + "-converge", claim)) {
      try {
        for (int size : sizes) {
          study.add(solve(on(description, shape, size), plugins));
        }
      } catch (NumericalFailureException e) {
        publish(study, folder);
        throw e;
      }
      publish(study, folder);
    }
    return 0;
  }

  private static Case on(Case description, Grid shape, int size) {
    return description.with("grid.cells", Convergence.scaled(shape, size));
  }

  private Simulation solve(Case description, Plugins plugins) {
    try (Simulation simulation = threadOptions.setUp(description, plugins);
        Progress progress =
            new Progress(simulation, Progress.Display.detect(quiet), spec.commandLine().getErr())) {
      try {
        while (!simulation.isFinished()) {
          simulation.step();
          progress.update();
        }
      } catch (NumericalFailureException e) {
        throw new NumericalFailureException(
            "On " + simulation.grid().cells(0) + " cells along x: " + e.getMessage());
      }
      if (simulation.stoppedBy().equals(Optional.of(Stop.MAX_STEPS))) {
        throw new BadInputException(
            "time.max_steps has stopped the run on %s cells along x at t = %s, so the grids cannot be compared. Raise it, or remove it."
                .formatted(simulation.grid().cells(0), Words.number(simulation.time())));
      }
      return simulation;
    }
  }

  private void publish(Convergence study, RunFolder folder) throws IOException {
    if (study.rows() > 0) {
      PrintWriter out = spec.commandLine().getOut();
      ConvergenceOutput output = new ConvergenceOutput(study);
      output.print(out);
      output.write(folder);
      out.println(
          "convergence.csv and convergence.png are in "
              + Words.printable(folder.path().toString()));
    }
  }
}
