package kinetic.distribution.build;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page, made of the commands' own help. picocli's generator would need Asciidoctor. */
final class ManPage {
  private ManPage() {}

  static String of(CommandLine root) {
    CommandSpec kinetic = root.getCommandSpec();
    return """
        .TH KINETIC 1 "" "%s"
        .SH NAME
        kinetic \\- %s
        .SH SYNOPSIS
        .B kinetic
        .I COMMAND
        .RI [ OPTION ]...
        .SH COMMANDS
        %s.SH ENVIRONMENT
        .TP
        .B KINETIC_JAVA_OPTIONS
        More options for the Java runtime, such as \\-Xmx4g.
        .TP
        .B KINETIC_DEBUG
        If set, a failure also prints its stack trace.
        .TP
        .B KINETIC_MPI
        Under mpiexec or srun: mpich, openmpi, the path of an MPI library, or off.
        .TP
        .B KINETIC_PATIENCE
        The seconds after which a silent rank ends its job. The default is 300.
        .TP
        .B JAVA_HOME
        The JDK that assemble tries first.
        .SH EXIT STATUS
        0 done, 2 bad input, 3 numerical failure, 1 anything else.
        """
        .formatted(
            text(kinetic.version()),
            text(kinetic.usageMessage().description()),
            leaves(root).map(ManPage::section).collect(Collectors.joining()));
  }

  private static Stream<CommandLine> leaves(CommandLine command) {
    return command.getSubcommands().isEmpty()
        ? Stream.of(command)
        : command.getSubcommands().values().stream().flatMap(ManPage::leaves);
  }

  private static String section(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    String synopsis = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0);
    return ".SS %s\n%s\n.PP\n%s\n%s"
        .formatted(
            text(spec.qualifiedName()),
            text(synopsis),
            text(spec.usageMessage().description()),
            spec.args().stream()
                .filter(argument -> !argument.hidden() && !isStandard(argument))
                .map(
                    argument ->
                        ".TP\n.B %s\n%s\n"
                            .formatted(text(label(argument)), text(argument.description())))
                .collect(Collectors.joining()));
  }

  private static boolean isStandard(ArgSpec argument) {
    return argument instanceof OptionSpec option && (option.usageHelp() || option.versionHelp());
  }

  private static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName() + (option.arity().max() > 0 ? " " + option.paramLabel() : "")
        : argument.paramLabel();
  }

  /** One line that roff takes as text. */
  private static String text(String... lines) {
    return String.join(" ", lines)
        .strip()
        .replaceAll("\\s+", " ")
        .replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("\"", "\\(dq")
        .replaceFirst("^(?=[.'])", "\\\\&");
  }
}
