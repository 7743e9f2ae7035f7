package kinetic.distribution.cli;

import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options of every command that takes steps. */
@Command
final class ThreadOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. The default is all cores, or fewer for a small grid.")
  private @Nullable Integer threads;

  void check() {
    if (threads != null && (threads < 1 || threads > Simulation.MOST_THREADS)) {
      throw new BadInputException(
          "--threads %s: this has to be from 1 to %s.".formatted(threads, Simulation.MOST_THREADS));
    }
  }

  Simulation setUp(Case description, Plugins plugins) {
    return threads == null
        ? Simulation.of(description, plugins)
        : Simulation.of(description, plugins, threads);
  }
}
