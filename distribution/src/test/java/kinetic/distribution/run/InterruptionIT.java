package kinetic.distribution.run;

import static kinetic.distribution.support.Outcome.command;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Tools;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops the linked image in the ways that machines and people do. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class InterruptionIT {
  private static final Path BIN = Path.of(System.getProperty("kinetic.image"), "bin");

  /** Most of this run's time goes into writing, so that is where kills land. */
  private static final String[] CASE = {
    "grid.cells=[16,12]",
    "scheme.epsilon=0.01",
    "scheme.lambda=6",
    "scheme.stabilisers=['flux-limiter','positivity']",
    "time.end=0.45",
    "output.every=0.005",
    "output.checkpoint_every=0.012",
    "output.formats=['csv','vti',{name='png',variable='p',size=100}]"
  };

  private static final int FRAMES_WITH_KILLS = 80;

  private static Results whole;

  @TempDir Path folder;

  @BeforeAll
  static void runUnbroken(@TempDir Path shared) throws Exception {
    whole = new Results(shared);
    Outcome.of(kinetic(whole, "--threads=1")).assertSucceeded();
  }

  private static ProcessBuilder kinetic(Results results, String... more) {
    ProcessBuilder command = new ProcessBuilder(BIN.resolve("kinetic").toString());
    String[] words = Stream.concat(Stream.of(CASE), Stream.of(more)).toArray(String[]::new);
    command.command().addAll(results.arguments(Cases.file("sod-radial"), words));
    return command;
  }

  private static ProcessBuilder after(ProcessBuilder command, String... prefix) {
    command.command().addAll(0, List.of(prefix));
    return command;
  }

  private Process start(ProcessBuilder command) throws IOException {
    return command.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
  }

  private static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (process.isAlive() && !condition.call()) {
      Thread.sleep(1);
    }
  }

  private static void assertWhatIsThereIsWhole(Results results, Results unbroken)
      throws IOException {
    for (String name : results.names("frame-")) {
      assertThat(results.file(name)).hasSameBinaryContentAs(unbroken.file(name));
    }
  }

  private static void assertSame(Results results, Results unbroken) throws IOException {
    results.assertSameFramesAs(unbroken);
    assertThat(results.file("history.csv")).hasSameBinaryContentAs(unbroken.file("history.csv"));
    for (String key : List.of("status", "steps", "totals", "stabilisers", "warnings")) {
      assertThat(results.summary().get(key)).isEqualTo(unbroken.summary().get(key));
    }
  }

  @Test
  void killsAtRandomMomentsChangeNoByte() throws Exception {
    assertSurvivesKills(20, whole, "--resume");
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme={}", "scheme={method='one-step'}"})
  void killsChangeNoByteOfOtherSchemes(String scheme) throws Exception {
    Results unbroken = new Results(folder.resolve("unbroken"));
    Outcome.of(kinetic(unbroken, scheme, "--threads=1")).assertSucceeded();

    assertSurvivesKills(4, unbroken, scheme, "--resume");
  }

  private void assertSurvivesKills(int kills, Results unbroken, String... resume) throws Exception {
    int apart = FRAMES_WITH_KILLS / kills;
    Results results = new Results(folder.resolve("killed"));
    Random random = new Random(11);
    int landed = 0;
    for (int kill = 0; kill < kills; kill++) {
      // The moments follow the run's progress, so they spread over it on any machine.
      String mark =
          kill == 0
              ? "case.toml"
              : "frame-%04d.csv".formatted(apart * kill + random.nextInt(apart));
      ProcessBuilder command = Outcome.brief(kinetic(results, resume));
      command.command().add("--threads=" + (1 + random.nextInt(3)));
      Process process = start(command);
      try {
        await(process, () -> Files.exists(results.file(mark)));
        LockSupport.parkNanos(random.nextInt(30_000_000));
      } finally {
        process.destroyForcibly();
      }
      assertThat(process.waitFor()).as(Files.readString(folder.resolve("log"))).isIn(0, 137);
      landed += process.exitValue() == 137 ? 1 : 0;
      assertWhatIsThereIsWhole(results, unbroken);
    }
    Outcome last = Outcome.of(kinetic(results, resume)).assertSucceeded();

    assertThat(landed).isGreaterThan(kills / 2);
    assertThat(last.err()).startsWith("Going on from t = ");
    assertSame(results, unbroken);
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM", "USR1", "USR2", "XCPU"})
  void aSignalSavesACheckpointAndSaysHowToGoOn(String signal) throws Exception {
    // A shell's background job inherits an ignored SIGINT.
    Tools.require("GNU env", new String[] {"env"}, "--default-signal=INT", "true");
    Results results = new Results(folder.resolve("it's $here"));
    Process process =
        start(
            after(kinetic(results, "output.checkpoint_every=100"), "env", "--default-signal=INT"));
    try {
      await(process, () -> Files.exists(results.file("frame-0003.csv")));
      Outcome.of(command(folder, "bash", "-c", "kill -" + signal + " " + process.pid()))
          .assertSucceeded();
      assertThat(process.waitFor()).isEqualTo(1);
    } finally {
      process.destroyForcibly();
    }

    assertThat(results.summary().get("status").getAsString()).isEqualTo("interrupted");
    assertThat(results.names("checkpoint"))
        .containsExactly(
            "checkpoint-%08d.bin".formatted(results.summary().get("steps").getAsInt()));
    List<String> said = Files.readAllLines(folder.resolve("log"));
    assertThat(said.get(said.size() - 2)).startsWith("Stopped at t = ");
    Outcome.of(command(folder, "bash", "-c", "PATH=$0:$PATH;" + said.getLast(), BIN))
        .assertSucceeded();
    assertSame(results, whole);
  }

  @Test
  void aFullDiskLeavesEarlierFilesWholeAndTheRunResumable() throws Exception {
    Results results = new Results(folder.resolve("full"));
    // The journal grows with the history, and outgrows this limit on a file's size.
    Outcome.of(
            after(kinetic(results, "--quiet"), "bash", "-c", "ulimit -f 100; exec \"$0\" \"$@\""))
        .assertRefused(1, "Cannot write", "journal.jsonl", "Earlier files are whole", "--resume");

    assertThat(results.names("checkpoint")).hasSize(2);
    assertThat(results.names(".kinetic-partial")).isEmpty();
    assertWhatIsThereIsWhole(results, whole);
    Outcome.of(kinetic(results, "--resume")).assertSucceeded();
    assertSame(results, whole);
  }

  @Test
  void aSecondProcessCannotShareTheFolder() throws Exception {
    Results results = new Results(folder.resolve("shared"));
    String[] endless = {
      "time.end=1e9", "output.every=1e9", "output.checkpoint_every=1e9", "--threads=1"
    };
    Process first = start(kinetic(results, endless));
    try {
      await(first, () -> Files.exists(results.file("frame-0000.csv")));
      Outcome.of(kinetic(results, "--overwrite")).assertRefused(2, "another run");
      assertThat(first.isAlive()).isTrue();
    } finally {
      first.destroyForcibly().waitFor();
    }
  }

  @Test
  void aTerminalGetsABarAndCtrlCStopsTheRun() throws Exception {
    Tools.require("script of util-linux", new String[] {"script"}, "-qec", "true", "/dev/null");
    ProcessBuilder terminal =
        command(
            folder,
            "env",
            "--default-signal=INT",
            "script",
            "-qfec",
            "exec \"$K\" run \"$C\" --set time.end=1e9",
            "/dev/null");
    terminal.environment().put("K", BIN.resolve("kinetic").toString());
    terminal.environment().put("C", Cases.file("sod").toString());
    terminal.environment().put("TERM", "xterm");
    terminal.environment().put("SHELL", "/bin/sh");
    Process process = start(terminal);
    try {
      await(process, () -> Files.readString(folder.resolve("log")).contains(" left"));
      process.getOutputStream().write(3);
      process.getOutputStream().flush();
      assertThat(process.waitFor()).isEqualTo(1);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }

    assertThat(folder.resolve("log"))
        .content()
        .containsSubsequence(
            "[--------------------] 0%", " left", "Stopped at t = ", "--resume --out out/sod");
  }
}
