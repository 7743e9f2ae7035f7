package kinetic.distribution.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import kinetic.api.Option;
import kinetic.api.Plugin;
import kinetic.distribution.failure.BadInputException;
import kinetic.engine.plugin.Origin;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plugins",
    description = "Lists the plugins by kind, with their modules, options and defaults.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PluginsCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private PluginOptions pluginOptions;

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Shows only this plugin.")
  private @Nullable String name;

  @Override
  public void run() {
    Map<String, List<Plugin>> kinds = pluginOptions.load().byKind();
    List<String> names =
        kinds.values().stream()
            .flatMap(List::stream)
            .map(Plugin::name)
            .distinct()
            .sorted()
            .toList();
    if (name != null && !names.contains(name)) {
      throw new BadInputException(
          "There is no plugin " + Words.excerpt(name) + ". " + Words.remedyFor(name, names));
    }
    PrintWriter out = spec.commandLine().getOut();
    kinds.forEach(
        (kind, plugins) -> {
          List<Plugin> shown =
              plugins.stream()
                  .filter(plugin -> name == null || plugin.name().equals(name))
                  .toList();
          if (!shown.isEmpty()) {
            out.println(kind);
            shown.forEach(plugin -> print(plugin, out));
          }
        });
  }

  private static void print(Plugin plugin, PrintWriter out) {
    out.println(
        Words.printable(
            "  %s (%s): %s".formatted(plugin.name(), Origin.of(plugin), plugin.description())));
    for (Option<?> option : plugin.options()) {
      String fallback =
          option.isOptional()
              ? "; optional"
              : option.fallback().map(value -> "; default " + value.description()).orElse("");
      out.println(
          Words.printable(
              "      %-13s %s (%s%s)"
                  .formatted(option.name(), option.description(), accepted(option), fallback)));
    }
  }

  static String accepted(Option<?> option) {
    return switch (option.type()) {
      case INTEGER -> "whole number " + option.range().describe();
      case NUMBER -> ("number " + option.range().describe()).strip();
      case TEXT -> "text";
      case FILE -> "path of a file";
      case FLAG -> "true or false";
      case CHOICE -> "one of " + String.join(", ", option.choices());
      case VECTOR -> "a number for each dimension";
      case NUMBERS -> "list of numbers";
      case NUMBER_TABLE -> "table of numbers";
      case TEXT_TABLE -> "table of texts";
      case FORMULA -> "number or formula";
      case LAW ->
          ("number " + option.range().describe()).strip()
              + ", or formula of "
              + option.choices().getFirst();
      case STATE -> "number or formula; default 0 for a vector's components";
      case PARTIAL_STATE -> "number or formula; the others come from inside";
      case WHOLE_OR_PARTIAL_STATE ->
          "number or formula, or \"from inside\"; default 0 for a vector's components";
      case RATES -> "number or formula; default 0";
      case EQUATIONS ->
          "conserved, flux_x, speed_x, and so for y and z; optionally signed_speeds_x, diffusivity, positive, non_negative, vectors, axial_vectors, primitive, to_primitive, to_conserved, hoop_flux";
    };
  }
}
