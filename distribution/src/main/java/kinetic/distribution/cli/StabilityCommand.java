package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.results.CaseText;
import kinetic.distribution.results.Claim;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.study.StabilityChart;
import kinetic.distribution.study.StabilityTable;
import kinetic.engine.Stability;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "stability",
    description = "Computes CFL limits, and plots the stability region.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StabilityCommand implements Callable<Integer> {
  private static final String PLOT = "stability.png";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "CASE",
      description = "Analyses this case's scheme, in place of the built-in ones.")
  private @Nullable Path file;

  @Mixin private FolderOptions folderOptions;
  @Mixin private CaseOptions caseOptions;
  @Mixin private PluginOptions pluginOptions;

  @Override
  public Integer call() throws IOException {
    if (file != null) {
      String name = CaseOptions.nameOf(file);
      Stability stability = Stability.of(caseOptions.read(file), pluginOptions.load());
      publish(
          name + "-stability",
          stability.limit() == 0
              ? "This stencil and integrator are unstable at any cfl."
              : "This stencil and integrator are stable up to cfl "
                  + Words.number(stability.limit())
                  + ".",
          StabilityChart.figure(List.of(StabilityChart.of(Words.excerpt(name), stability))));
    } else if (caseOptions.setsKeys()) {
      throw new BadInputException("--set changes a case, but none is given. Name a case file.");
    } else {
      publish("stability", StabilityTable.text(), StabilityTable.figure());
    }
    return 0;
  }

  private void publish(String name, String findings, Figure figure) throws IOException {
    try (RunFolder folder =
        folderOptions.open(
            name,
            Claim.of(
                CaseText.of("# This folder holds a plot of kinetic stability.\n"), List.of()))) {
      folder.write(PLOT, figure::writePng);
      PrintWriter out = spec.commandLine().getOut();
      findings.lines().forEach(out::println);
      out.println("The plot is " + Words.printable(folder.path().resolve(PLOT).toString()));
    }
  }
}
