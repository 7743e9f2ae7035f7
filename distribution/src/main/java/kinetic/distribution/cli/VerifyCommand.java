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
import kinetic.engine.Case;
import kinetic.engine.PhysicsAudit;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.failure.PluginException;
import kinetic.engine.load.Bundle;
import kinetic.engine.plugin.Blame;
import kinetic.engine.plugin.Registry;
import kinetic.engine.text.Words;
import kinetic.testkit.Check;
import kinetic.testkit.Contracts;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--case",
      paramLabel = "CASE",
      description = "Checks only the physics of this case, with its options and its states.")
  private @Nullable Path caseFile;

  @Mixin private PluginOptions pluginOptions;

  @Override
  public void run() {
    List<String> faults = caseFile == null ? verifyAll() : verifyPhysicsOf(caseFile);
    if (!faults.isEmpty()) {
      throw new PluginException(Words.printable(faults.getFirst()), null);
    }
  }

  private List<String> verifyAll() {
    List<Plugin> plugins = Bundle.load(path).plugins();
    Registry.requireDistinct(plugins);
    requireKnownOptions(plugins);
    Plugins others = withPhysicsOf(plugins, pluginOptions.load());
    List<String> faults = new ArrayList<>();
    for (Plugin plugin : plugins) {
      faults.addAll(
          report(plugin.name(), Contracts.of(plugin, OptionValues.of(plugin, options), others)));
    }
    return faults;
  }

  private List<String> verifyPhysicsOf(Path file) {
    if (!options.isEmpty()) {
      throw new BadInputException(
          "--option: with --case, the case sets the options. Put them into its [physics].");
    }
    List<Plugin> plugins = Bundle.load(path).plugins();
    Plugins all = pluginOptions.load().with(plugins.toArray(Plugin[]::new));
    try (Simulation simulation = Simulation.of(Case.read(file), all, 1)) {
      String name = PhysicsAudit.nameOfPhysics(simulation);
      if (plugins.stream()
          .noneMatch(plugin -> plugin instanceof PhysicsPlugin && plugin.name().equals(name))) {
        throw new BadInputException(
            Words.printable(
                "--case %s: its physics is %s, which is not at %s. Name a case that uses the plugin."
                    .formatted(file, name, path)));
      }
      return report(name, Contracts.ofAudit(PhysicsAudit.of(simulation)));
    }
  }

  /** Runs and prints the checks, and returns the faults. */
  private List<String> report(String name, List<Check> checks) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(name);
    List<String> faults = new ArrayList<>();
    for (Check check : checks) {
      try {
        Check.Finding finding = check.run();
        print(
            out,
            finding.applies() ? "ok" : check.isRequired() ? "-" : "note",
            check,
            finding.note());
      } catch (AssertionError breach) {
        print(out, "FAILED", check, String.valueOf(breach.getMessage()));
        faults.add(
            "%s: %s fails the check \"%s\": %s.".formatted(path, name, check, breach.getMessage()));
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        String fault = Blame.on(path.toString(), e);
        print(out, "FAILED", check, fault);
        faults.add(fault);
      }
    }
    return faults;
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
