package kinetic.distribution.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import kinetic.api.Communicator;
import kinetic.distribution.run.StopRequest;
import kinetic.engine.Cluster;
import kinetic.engine.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kinetic} command. */
@Command(
    name = "kinetic",
    description = "Solves hyperbolic conservation laws with a kinetic scheme of any order.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer = "%nExit status: 0 done, 2 bad input, 3 numerical failure, 1 anything else.")
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          ConvergeCommand.class,
          StabilityCommand.class,
          BenchCommand.class,
          PluginsCommand.class,
          PluginCommand.class,
          AssembleCommand.class,
          ExamplesCommand.class);

  static final String PROGRAM = "kinetic";

  private final Cluster cluster;
  private final String program;

  private Main(Cluster cluster, String program) {
    this.cluster = cluster;
    this.program = program;
  }

  /** All commands, for the manual page and the shell's completion. */
  public static CommandLine describe() {
    return commandLine(new Main(Cluster.alone(), PROGRAM), "");
  }

  /** Describing a command takes time, so if the first word names one, the others are left out. */
  private static CommandLine commandLine(Main main, String firstWord) {
    CommandLine root = new CommandLine(main);
    COMMANDS.stream()
        .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS)
        .forEach(root::addSubcommand);
    return root;
  }

  /** The processes that a command runs on. */
  static Cluster clusterOf(CommandLine.Model.CommandSpec command) {
    return ((Main) command.root().userObject()).cluster;
  }

  /** What a user types before a command, to have it run on as many processes as this one. */
  static String programOf(CommandLine.Model.CommandSpec command) {
    return ((Main) command.root().userObject()).program;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    // No option has one of these types, whose converters picocli would look up at each start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    StandardError.restore();
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = writer(System.out);
    PrintWriter err = writer(System.err);
    Optional<Communicator> job = Cluster.findJob();
    StopRequest.exit(
        job.isEmpty() ? execute(out, err, arguments) : new Job(job.get(), out, err).run(arguments));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** Runs a command and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    return execute(Cluster.alone(), PROGRAM, out, err, arguments);
  }

  static int execute(
      Cluster cluster, String program, PrintWriter out, PrintWriter err, String... arguments) {
    // Scripts ask for this, and describing any command takes longer than all the rest.
    if (arguments.length == 1 && arguments[0].equals("--version")) {
      out.println(Version.line());
      out.flush();
      return 0;
    }
    CommandLine commandLine =
        commandLine(new Main(cluster, program), arguments.length == 0 ? "" : arguments[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((mistake, _) -> reportUsage(mistake, err))
            .setExecutionExceptionHandler((failure, _, _) -> Failures.report(failure, err));
    try {
      if (arguments.length == 0) {
        commandLine.usage(err);
        return Failures.BAD_INPUT;
      }
      return commandLine.execute(arguments);
    } catch (Error e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int reportUsage(ParameterException mistake, PrintWriter err) {
    CommandLine.Model.CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String problem =
        Words.printable(String.valueOf(mistake.getMessage())).replaceFirst("\\.?$", ".");
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().getFirst();
      Set<String> known =
          unmatched.isUnknownOption()
              ? command.optionsMap().keySet()
              : command.subcommands().keySet();
      problem =
          "%s does not take \"%s\".".formatted(command.qualifiedName(), Words.excerpt(word))
              + Words.nearest(word, known).map(name -> " Did you mean " + name + "?").orElse("");
    }
    err.println("error: " + problem + " See " + command.qualifiedName() + " --help.");
    return Failures.BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    static String line() {
      return PROGRAM + " " + Installation.build().describe();
    }

    @Override
    public String[] getVersion() {
      return new String[] {line()};
    }
  }
}
