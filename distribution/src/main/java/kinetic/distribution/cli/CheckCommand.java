package kinetic.distribution.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Case;
import kinetic.engine.Forecast;
import kinetic.engine.MethodAdvice;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.Stability;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = "Validates a case, and prints its settings, stability limit, steps and memory.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  private static final Map<String, String> LIMITS =
      Map.of(
          "waves",
          "the waves",
          "source",
          "a source",
          "boundary",
          "a boundary",
          "max_dt",
          "time.max_dt");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "The case file.")
  private Path file;

  @Option(
      names = "--picture",
      paramLabel = "FILE",
      description = "Draws the grid with its obstacles, as a PNG.")
  private @Nullable Path picture;

  @Mixin private CaseOptions caseOptions;
  @Mixin private PluginOptions pluginOptions;

  @Override
  public Integer call() throws IOException {
    if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException(
          "--picture %s: the picture is a PNG. End its name with .png."
              .formatted(Words.printable(picture.toString())));
    }
    Case description = caseOptions.read(file);
    Plugins plugins = pluginOptions.load();
    try (Simulation simulation =
        Main.clusterOf(spec).simulate(description, plugins, OptionalInt.empty())) {
      Forecast forecast = simulation.forecast();
      PrintWriter out = spec.commandLine().getOut();
      // The findings are comments, so that the output is itself a case.
      out.println(simulation.resolvedCase());
      out.println("# The case is valid.");
      EquationFindings.print(simulation, out);
      MethodAdvice advice = simulation.methodAdvice();
      out.println("# Flow:            " + advice.evidence());
      out.println("# Method:          " + advice.advice());
      boolean hasWaves = simulation.method().equals("relaxation");
      out.println(
          "# Stability limit: cfl "
              + Words.number(hasWaves ? Stability.of(description, plugins).limit() : 1));
      out.println(
          "# At the start:    %s %s, time step %s"
              .formatted(
                  hasWaves ? "lambda" : "wave speed",
                  Words.number(forecast.lambda()),
                  Words.number(forecast.timeStep())));
      String limit = simulation.nextStepLimit();
      out.println("# Step limited by: " + LIMITS.getOrDefault(limit, limit));
      DiffusionFindings.print(simulation, out);
      out.println(
          "# Steps:           about %s, if %s"
              .formatted(
                  Words.number(forecast.steps()),
                  limit.equals("waves") ? "the wave speeds stay as they are" : "all are as long"));
      out.println(
          "# Memory:          about "
              + size(forecast.bytes())
              + (simulation.ranks() == 1 ? " for the grid" : " on each rank"));
      if (simulation.ranks() > 1) {
        out.println("# Blocks:          " + Words.product(simulation.blocks()));
      }
      if (!simulation.bodies().isEmpty()) {
        out.println(
            "# Solid:           %s of %s cells%s"
                .formatted(
                    simulation.bodies().solidCells(),
                    simulation.grid().cellCount(),
                    picture == null ? "; --picture grid.png draws them" : ""));
      }
      if (picture != null) {
        draw(simulation, picture);
        out.println("# Picture:         " + Words.printable(picture.toString()));
      }
    }
    return 0;
  }

  private static void draw(Simulation simulation, Path file) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    simulation.bodies().draw(png);
    try {
      Files.write(file, png.toByteArray());
    } catch (IOException e) {
      throw new IOException(
          "Cannot write %s: %s. Choose another --picture."
              .formatted(Words.printable(file.toString()), Words.reason(e)),
          e);
    }
  }

  private static String size(double bytes) {
    return bytes < 1e9 ? (long) Math.ceil(bytes / 1e6) + " MB" : Words.gigabytes(bytes);
  }
}
