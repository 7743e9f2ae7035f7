package kinetic.distribution.cli;

import java.util.OptionalInt;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that takes steps. */
@Command
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ThreadOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads in each rank. The default is its share of the cores, or fewer for a small grid.")
  private @Nullable Integer threads;

  void check() {
    if (threads != null && (threads < 1 || threads > Simulation.MOST_THREADS)) {
      throw new BadInputException(
          "--threads %s: this has to be from 1 to %s.".formatted(threads, Simulation.MOST_THREADS));
    }
  }

  Simulation setUp(Case description, Plugins plugins) {
    return Main.clusterOf(command)
        .simulate(
            description, plugins, threads == null ? OptionalInt.empty() : OptionalInt.of(threads));
  }
}
