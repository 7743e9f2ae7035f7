package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kinetic.api.Range;
import kinetic.distribution.bench.Measurement;
import kinetic.distribution.bench.Workload;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.image.Image;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description = "Measures the speed and the memory of the standard cases on this machine.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BenchCommand implements Runnable {
  /** For a distribution that has none of the standard cases. */
  private static final Workload STAND_IN =
      new Workload("advection-1024", "advection", List.of("grid.cells=[1024,1024]"));

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "Measures only these cases, such as vortex-200.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length of each of the five samples. The default is 1.")
  private double seconds = 1;

  @Mixin private ThreadOptions threadOptions;
  @Mixin private PluginOptions pluginOptions;

  @Override
  public void run() {
    threadOptions.check();
    if (!Range.above(0).contains(seconds)) {
      throw new BadInputException("--seconds " + seconds + ": this has to be above 0.");
    }
    Path examples = new Image(Installation.home()).exampleFolder();
    List<Workload> workloads = chosenIn(examples);
    Plugins plugins = pluginOptions.load();
    Cluster cluster = Main.clusterOf(spec);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Case                      Threads  Million cell-steps a second  Bytes a cell");
    for (Workload workload : workloads) {
      Case description = workload.read(examples);
      Measurement measured =
          Measurement.of(cluster, () -> threadOptions.setUp(description, plugins), seconds);
      out.printf(
          Locale.ROOT,
          "%-25s %7d  %8.2f (%6.2f to %6.2f)  %12.0f%n",
          workload.name(),
          measured.threads(),
          measured.medianRate() / 1e6,
          measured.rates().getFirst() / 1e6,
          measured.rates().getLast() / 1e6,
          measured.bytesPerCell());
      if (cluster.size() > 1) {
        out.println(
            "  in "
                + Words.product(measured.blocks())
                + " blocks, "
                + measured.exchanges().describe());
      }
    }
  }

  /** A distribution holds only the examples that it can run. */
  private List<Workload> chosenIn(Path examples) {
    List<Workload> offered =
        Stream.concat(Workload.STANDARD.stream(), Stream.of(STAND_IN))
            .filter(workload -> Files.exists(examples.resolve(workload.example() + ".toml")))
            .toList();
    if (offered.isEmpty()) {
      throw new BadInputException(
          "This distribution has none of the standard cases. To time one of your own, run it and read stepping_seconds in summary.json.");
    }
    if (!names.isEmpty()) {
      return names.stream().map(name -> find(name, offered)).toList();
    }
    List<Workload> standard = offered.stream().filter(Workload.STANDARD::contains).toList();
    return standard.isEmpty() ? offered : standard;
  }

  private static Workload find(String name, List<Workload> offered) {
    List<String> known = offered.stream().map(Workload::name).toList();
    if (!known.contains(name)) {
      throw new BadInputException(
          "There is no standard case " + Words.excerpt(name) + ". " + Words.remedyFor(name, known));
    }
    return offered.get(known.indexOf(name));
  }
}
