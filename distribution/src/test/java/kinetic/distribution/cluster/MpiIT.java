package kinetic.distribution.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.engine.Checkpoint;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the linked image under real launchers. */
@ParameterizedClass
@EnumSource(Mpiexec.class)
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class MpiIT {
  private static final String FEW_FRAMES = "output={every=1e6, checkpoint_every=0.002}";
  private static final int LAUNCHER = -1;

  @Parameter Mpiexec mpiexec;
  @TempDir Path folder;

  @BeforeEach
  void requireMpi() throws InterruptedException {
    mpiexec.require();
  }

  private Results results(String name) {
    return new Results(folder.resolve(name));
  }

  private static void runAlone(List<String> arguments) throws Exception {
    ProcessBuilder process = new ProcessBuilder(Mpiexec.KINETIC.toString());
    process.command().addAll(arguments);
    Outcome.of(process).assertSucceeded();
  }

  /** The launcher adds lines of its own. */
  private static void assertOneError(Outcome outcome, String... fragments) {
    assertThat(outcome.err().lines().filter(line -> line.startsWith("error: ")))
        .as(outcome.err())
        .singleElement()
        .asString()
        .contains(fragments);
    assertThat(outcome.status()).isNotZero();
  }

  @ParameterizedTest
  @CsvSource({"LINE, 1", "PLANE, 1", "SPACE, 1", "ONE_STEP_PLANE, 4"})
  void upToFourRanksWriteTheBytesOfOneProcess(Blast blast, int fewest) throws Exception {
    Results alone = results("alone");
    runAlone(blast.into(alone));
    for (int ranks = fewest; ranks <= 4; ranks++) {
      Results split = results("on" + ranks);
      Outcome outcome = Outcome.of(mpiexec.kinetic(ranks, blast.into(split))).assertSucceeded();

      Blast.assertSameResults(split, alone);
      assertThat(split.summary().get("ranks").getAsInt()).isEqualTo(ranks);
      assertThat(outcome.out()).containsOnlyOnce("Reached t = ");
      assertThat(outcome.err()).doesNotContain("WARNING", "error");
    }
  }

  /** Its rows are too long for the libraries to buffer, and it runs with both compilers. */
  @Test
  void ranksShareTheNodesCoresAndMemory() throws Exception {
    String[] wide = {"grid.cells=[2100,24]", "time.end=0.002"};
    Results alone = results("alone");
    runAlone(alone.arguments(Cases.file("vortex"), wide));
    Results split = results("split");
    ProcessBuilder job = mpiexec.kinetic(2, split.arguments(Cases.file("vortex"), wide));
    job.environment().put("KINETIC_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags");

    assertThat(Outcome.of(job).assertSucceeded().out()).contains("MaxRAMPercentage=42.5");
    assertThat(split.summary().get("threads").getAsInt())
        .isBetween(1, Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
    split.assertSameFramesAs(alone);
  }

  @Test
  void theLibraryExampleSharesOneRunFromAClassPath() throws Exception {
    ProcessBuilder job =
        mpiexec.start(
            2,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "--enable-native-access=ALL-UNNAMED",
            "--add-modules=jdk.incubator.vector",
            "--class-path=" + System.getProperty("kinetic.image") + "/sdk/jars/*",
            Cases.CHECKOUT.resolve("examples/library/SplitRun.java"),
            Cases.file("sod"));

    assertThat(Outcome.of(job).assertSucceeded().out()).containsOnlyOnce("energy=");
  }

  @Test
  void aKilledRankEndsTheJobAndOtherRanksGoOn() throws Exception {
    Results results = results("killed");
    assertOneError(signal(results, "KILL", 1), "Rank 1 was killed", "--resume");

    assertResumesToTheSameBytes(results, 3);
  }

  @Test
  void aSignalToOneRankSavesACheckpoint() throws Exception {
    Results results = results("stopped");
    Outcome stopped = signal(results, "TERM", 1);

    assertThat(stopped.err()).containsOnlyOnce("Stopped at t = ");
    assertThat(stopped.err()).contains("  mpiexec -n 2 kinetic run --resume ");
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(results.summary().get("status").getAsString()).isEqualTo("interrupted");
  }

  @Test
  void aSignalToTheLauncherEndsTheJobAsUnfinished() throws Exception {
    Results results = results("stopped");
    Outcome stopped = signal(results, "TERM", LAUNCHER);

    assertThat(stopped.status()).isNotZero();
    assertResumesToTheSameBytes(results, 1);
  }

  /** Signals a rank, or the launcher, once there is a checkpoint. */
  private Outcome signal(Results results, String signal, int rank) throws Exception {
    Path log = folder.resolve("log");
    String notePid = "echo $$ >\"$0/pid-$%s\"; exec \"$@\"".formatted(mpiexec.rankVariable);
    ProcessBuilder command = mpiexec.start(2, "bash", "-c", notePid, folder, Mpiexec.KINETIC);
    command.command().addAll(Blast.LINE.into(results, FEW_FRAMES, "time.end=1e6"));
    Process job = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      while (job.isAlive() && results.names("checkpoint").isEmpty()) {
        Thread.sleep(5);
      }
      List<ProcessHandle> started = job.descendants().toList();
      Object target =
          rank == LAUNCHER ? job.pid() : Files.readString(folder.resolve("pid-" + rank)).strip();
      Outcome.of(Outcome.command(folder, "bash", "-c", "kill -" + signal + " " + target))
          .assertSucceeded();
      int status = job.waitFor();
      // A rank that outlives its job runs into the timeout.
      while (started.stream().anyMatch(MpiIT::runsJava)) {
        Thread.sleep(5);
      }
      return new Outcome(status, "", Files.readString(log));
    } finally {
      job.descendants().forEach(ProcessHandle::destroyForcibly);
      job.destroyForcibly();
    }
  }

  private static boolean runsJava(ProcessHandle process) {
    return process.info().command().filter(command -> command.endsWith("java")).isPresent();
  }

  private void assertResumesToTheSameBytes(Results results, int ranks) throws Exception {
    String end = "time.end=" + (Checkpoint.read(results.newestCheckpoint()).time() + 0.003);
    Results alone = results("alone");
    runAlone(Blast.LINE.into(alone, FEW_FRAMES, end));
    Outcome resumed =
        Outcome.of(mpiexec.kinetic(ranks, Blast.LINE.into(results, FEW_FRAMES, end, "--resume")));

    assertThat(resumed.assertSucceeded().err()).containsOnlyOnce("Going on from t = ");
    results.assertSameFramesAs(alone);
  }

  @Test
  void aPluginThatFailsOnOneRankEndsTheJob() throws Exception {
    Outcome outcome =
        Outcome.of(mpiexec.kinetic(2, FussyLaw.run(folder, "x > 0.9", results("out"))));

    assertOneError(outcome, "Rank 1: ", "Law.java", "big");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aPluginThatExitsOnOneRankEndsTheJob() throws Exception {
    Outcome outcome =
        Outcome.of(
            mpiexec.kinetic(2, FussyLaw.run(folder, "System.exit(0);", "x > 0.9", results("out"))));

    assertThat(outcome.err()).contains("error: A plugin has ended the process");
    assertThat(outcome.status()).isNotZero();
  }

  @Test
  void aRankThatNeverJoinsEndsTheJob() throws Exception {
    String firstOnly =
        "[ $%s = 0 ] || exec sleep 1000; exec \"$0\" examples".formatted(mpiexec.rankVariable);
    ProcessBuilder job = mpiexec.start(2, "bash", "-c", firstOnly, Mpiexec.KINETIC);
    job.environment().put("KINETIC_PATIENCE", "1");

    assertOneError(Outcome.of(job), "Not all ranks have joined", "KINETIC_PATIENCE");
  }

  @Test
  void moreRanksThanTheGridCanFeedAreRefused() throws Exception {
    Outcome outcome =
        Outcome.of(mpiexec.kinetic(3, Blast.LINE.into(results("out"), "grid.cells=[7]")));

    assertOneError(outcome, "between 3 ranks", "Use 2 ranks");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aMissingLibraryIsRefused() throws Exception {
    assertRefusesLibrary(folder + "/libmpi.so", "cannot be loaded", folder + "/libmpi.so");
  }

  @Test
  void theOtherLaunchersLibraryIsRefused() throws Exception {
    Mpiexec other = mpiexec == Mpiexec.MPICH ? Mpiexec.OPEN_MPI : Mpiexec.MPICH;
    other.require();

    assertRefusesLibrary(other.key, "do not match", "(" + other.title + ") sees only 1");
  }

  private void assertRefusesLibrary(String choice, String... fragments) throws Exception {
    Results results = results("out");
    ProcessBuilder job = mpiexec.kinetic(2, Blast.LINE.into(results));
    job.environment().put("KINETIC_MPI", choice);
    Outcome outcome = Outcome.of(job);

    assertOneError(outcome, fragments);
    assertThat(outcome.err()).contains(mpiexec.title + "'s mpiexec");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(results.path()).doesNotExist();
  }
}
