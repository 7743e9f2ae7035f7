package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kinetic.api.Range;
import kinetic.distribution.bench.Measurement;
import kinetic.distribution.bench.Workload;
import kinetic.distribution.failure.BadInputException;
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
    List<Workload> workloads =
        names.isEmpty() ? Workload.STANDARD : names.stream().map(BenchCommand::find).toList();
    Plugins plugins = pluginOptions.load();
    Cluster cluster = Main.clusterOf(spec);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Case                Threads  Million cell-steps a second  Bytes a cell");
    for (Workload workload : workloads) {
      Case description = workload.read(Installation.home().resolve("examples"));
      Measurement measured =
          Measurement.of(cluster, () -> threadOptions.setUp(description, plugins), seconds);
      out.printf(
          Locale.ROOT,
          "%-19s %7d  %8.2f (%6.2f to %6.2f)  %12.0f%n",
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

  private static Workload find(String name) {
    List<String> known = Workload.STANDARD.stream().map(Workload::name).toList();
    if (!known.contains(name)) {
      throw new BadInputException(
          "There is no standard case " + Words.excerpt(name) + ". " + Words.remedyFor(name, known));
    }
    return Workload.STANDARD.get(known.indexOf(name));
  }
}
