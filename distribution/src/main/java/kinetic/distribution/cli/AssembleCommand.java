package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import kinetic.api.Plugin;
import kinetic.distribution.image.Assembly;
import kinetic.distribution.image.Image;
import kinetic.engine.load.Bundle;
import kinetic.engine.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "assemble",
    description = "Links a self-contained distribution with the plugins you choose. Needs a JDK.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AssembleCommand implements Callable<Integer> {
  private static final Set<String> DEFAULT_STABILISERS = Set.of("limiter", "positivity");

  @Spec private CommandSpec spec;
  @Mixin private PluginOptions pluginOptions;

  @Option(
      names = "--without",
      paramLabel = "NAME",
      description = "Leaves out a plugin, such as mood, or a whole module, such as euler.")
  private List<String> without = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder to create. An unchanged one from this command is replaced.")
  private Path folder;

  @Override
  public Integer call() throws IOException {
    Image running = new Image(Installation.home());
    Assembly assembly =
        new Assembly(
            running,
            pluginOptions.inherited().stream().map(Bundle::load).toList(),
            pluginOptions.added().stream().map(Bundle::load).toList(),
            without);
    assembly.writeTo(folder);
    List<String> omitted = assembly.omitted().stream().map(Plugin::name).sorted().toList();
    if (omitted.stream().anyMatch(DEFAULT_STABILISERS::contains)) {
      spec.commandLine()
          .getErr()
          .println(
              "warning: A default stabiliser is left out, so cases have to set scheme.stabilisers.");
    }
    PrintWriter out = spec.commandLine().getOut();
    if (!omitted.isEmpty()) {
      out.println("Left out: " + String.join(", ", omitted));
    }
    int lost = running.examples().size() - new Image(folder).examples().size();
    if (lost > 0) {
      out.println("Examples that it cannot run, and so does not hold: " + lost);
    }
    out.println(Words.printable("The new program is " + new Image(folder).launcher()));
    return 0;
  }
}
