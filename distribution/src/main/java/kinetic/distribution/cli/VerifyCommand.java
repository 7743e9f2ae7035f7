package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kinetic.api.PhysicsPlugin;
import kinetic.api.Plugin;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.Plugins;
import kinetic.engine.failure.PluginException;
import kinetic.engine.load.Bundle;
import kinetic.engine.plugin.Blame;
import kinetic.engine.plugin.Registry;
import kinetic.engine.text.Words;
import kinetic.testkit.Check;
import kinetic.testkit.Contracts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Checks the plugins at PATH against their contracts.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PATH", description = "A jar, a .java file or a folder of them.")
  private Path path;

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "Sets an option of the plugins that have it, such as gamma=2.")
  private Map<String, String> options = new LinkedHashMap<>();

  @Mixin private PluginOptions pluginOptions;

  @Override
  public void run() {
    List<Plugin> plugins = Bundle.load(path).plugins();
    Registry.requireDistinct(plugins);
    requireKnownOptions(plugins);
    Plugins others = withPhysicsOf(plugins, pluginOptions.load());
    PrintWriter out = spec.commandLine().getOut();
    List<String> faults = new ArrayList<>();
    for (Plugin plugin : plugins) {
      List<Check> checks = Contracts.of(plugin, OptionValues.of(plugin, options), others);
      out.println(plugin.name());
      for (Check check : checks) {
        try {
          Check.Finding finding = check.run();
          print(out, finding.applies() ? "ok" : "-", check, finding.note());
        } catch (AssertionError breach) {
          print(out, "FAILED", check, String.valueOf(breach.getMessage()));
          faults.add(
              "%s: %s fails the check \"%s\": %s."
                  .formatted(path, plugin.name(), check, breach.getMessage()));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
          String fault = Blame.on(path.toString(), e);
          print(out, "FAILED", check, fault);
          faults.add(fault);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new PluginException(Words.printable(faults.getFirst()), null);
    }
  }

  /** A source or a state may work only with the physics that it comes with. */
  private static Plugins withPhysicsOf(List<Plugin> plugins, Plugins others) {
    List<String> taken =
        others.byKind().getOrDefault("physics", List.of()).stream().map(Plugin::name).toList();
    return others.with(
        plugins.stream()
            .filter(plugin -> plugin instanceof PhysicsPlugin && !taken.contains(plugin.name()))
            .toArray(Plugin[]::new));
  }

  private void requireKnownOptions(List<Plugin> plugins) {
    Set<String> known = new TreeSet<>();
    plugins.forEach(plugin -> plugin.options().forEach(option -> known.add(option.name())));
    for (String key : options.keySet()) {
      if (!known.contains(key)) {
        throw new BadInputException(
            "--option %s: no plugin here has it. %s"
                .formatted(Words.excerpt(key), Words.remedyFor(key, known)));
      }
    }
  }

  private static void print(PrintWriter out, String verdict, Check check, String note) {
    out.println(Words.printable("  %-7s %-13s %s".formatted(verdict, check.name(), note)));
  }
}
