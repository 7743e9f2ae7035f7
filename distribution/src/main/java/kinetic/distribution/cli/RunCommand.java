package kinetic.distribution.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.report.Journal;
import kinetic.distribution.report.Standing;
import kinetic.distribution.results.CaseText;
import kinetic.distribution.results.Claim;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.run.Progress;
import kinetic.distribution.run.Recording;
import kinetic.distribution.run.StopRequest;
import kinetic.distribution.run.WallTime;
import kinetic.distribution.run.Warnings;
import kinetic.engine.Case;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.engine.Stop;
import kinetic.engine.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs a case, and writes its frames, a report and checkpoints.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  private static final String RESUME = "--resume";
  private static final String ACCEPT = "--accept-changed-plugins";

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "CASE", description = "The case file.")
  private Path file;

  @Mixin private FolderOptions folderOptions;
  @Mixin private CaseOptions caseOptions;
  @Mixin private ThreadOptions threadOptions;
  @Mixin private PluginOptions pluginOptions;

  @Option(names = RESUME, description = "Goes on from the newest checkpoint in the folder.")
  private boolean resume;

  @Option(
      names = ACCEPT,
      description = "With --resume, goes on although a plugin's code has changed, with a warning.")
  private boolean acceptsChangedPlugins;

  @Option(
      names = "--wall-time",
      paramLabel = "TIME",
      description = "Stops within this time, such as 2h or 1:30:00, with a frame and a checkpoint.")
  private @Nullable String allowedTime;

  @Option(names = "--quiet", description = "Prints only warnings and errors.")
  private boolean quiet;

  @Override
  public Integer call() throws IOException {
    WallTime wallTime =
        WallTime.of(
            allowedTime == null ? Double.POSITIVE_INFINITY : WallTime.secondsIn(allowedTime));
    threadOptions.check();
    if (acceptsChangedPlugins && !resume) {
      throw new BadInputException(
          "%s is for a run that goes on. Add %s, or leave it out.".formatted(ACCEPT, RESUME));
    }
    try (Warnings warnings = new Warnings()) {
      Case description = caseOptions.read(file);
      Plugins plugins = pluginOptions.load();
      try (Simulation simulation = threadOptions.setUp(description, plugins)) {
        CaseText text = CaseText.of(simulation.resolvedCase(), description, plugins);
        return run(simulation, Recording.claimOf(simulation, text), warnings, wallTime);
      }
    }
  }

  private int run(Simulation simulation, Claim claim, Warnings warnings, WallTime wallTime)
      throws IOException {
    String name = CaseOptions.nameOf(file);
    try (StopRequest stop = new StopRequest();
        RunFolder folder =
            resume
                ? folderOptions.reopen(
                    name, claim.caseText(), path -> Recording.defaultsKeptIn(path, simulation))
                : folderOptions.open(name, claim)) {
      Recording recording =
          new Recording(
              simulation,
              folder,
              new Journal(name, Installation.build(), simulation, folder, warnings::soFar));
      if (resume) {
        resume(recording, simulation, folder, claim);
      }
      Recording.Ending ending;
      try (Progress progress = new Progress(simulation, Progress.Display.detect(quiet), err())) {
        Cluster cluster = Main.clusterOf(spec);
        ending =
            recording.advance(progress, wallTime, () -> stop.isMade() || cluster.anyWantsToStop());
      } catch (IOException e) {
        throw new IOException(
            e.getMessage() + " Earlier files are whole. To go on: " + resumeCommand(folder), e);
      }
      return conclude(ending, simulation, folder);
    }
  }

  private void resume(Recording recording, Simulation simulation, RunFolder folder, Claim claim)
      throws IOException {
    Optional<Recording.Resumption> from = recording.resume(acceptsChangedPlugins);
    if (from.isEmpty()) {
      // A run can be killed before its first checkpoint, and a job script resumes it all the same.
      folder.start(claim);
      err()
          .println(
              "warning: "
                  + shown(folder.path())
                  + " has no checkpoint, so the run starts at t = 0.");
    } else if (!quiet) {
      err()
          .println(
              "Going on from t = %s, in %s."
                  .formatted(Words.number(simulation.time()), shown(from.get().checkpoint())));
      from.get().keptDefaults().forEach(this::noteKept);
    }
  }

  private void noteKept(String key, String value) {
    err()
        .println(
            "The case leaves %s out, so it stays %s, which is not today's default."
                .formatted(Words.excerpt(key), Words.excerpt(value)));
  }

  private int conclude(Recording.Ending ending, Simulation simulation, RunFolder folder) {
    if (ending.standing().equals(Standing.SIGNALLED)) {
      err()
          .println(
              "Stopped at t = %s of %s, after step %s, and saved the checkpoint %s. To go on:"
                  .formatted(
                      Words.number(simulation.time()),
                      Words.number(simulation.endTime()),
                      simulation.steps(),
                      shown(ending.checkpoint())));
      err().println("  " + resumeCommand(folder));
      return Failures.OTHER;
    }
    if (!quiet) {
      PrintWriter out = spec.commandLine().getOut();
      ending.summary().print(out);
      out.println("Results are in " + shown(folder.path()));
      out.println("To see them, open " + shown(folder.path().resolve("report.html")));
      if (ending.standing().equals(Standing.OUT_OF_TIME)) {
        out.println(
            "The wall time is up, before t = %s. To go on:"
                .formatted(Words.number(simulation.endTime())));
        out.println("  " + resumeCommand(folder));
      } else if (simulation.stoppedBy().equals(Optional.of(Stop.MAX_STEPS))) {
        out.println(
            "time.max_steps has stopped the run before t = %s. To go on, raise it and add %s."
                .formatted(Words.number(simulation.endTime()), RESUME));
      }
    }
    return 0;
  }

  private String resumeCommand(RunFolder folder) {
    List<String> words = new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
    words.removeAll(List.of(RESUME, ACCEPT, FolderOptions.OVERWRITE));
    // Right after "run", these are options even if a "--" follows.
    words.add(1, RESUME);
    if (!folderOptions.namesFolder()) {
      words.addAll(2, List.of(FolderOptions.OUT, folder.path().toString()));
    }
    String program = Main.programOf(spec) + " ";
    return words.stream().map(Shell::quote).collect(Collectors.joining(" ", program, ""));
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }

  private static String shown(Path path) {
    return Words.printable(path.toString());
  }
}
