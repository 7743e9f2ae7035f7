package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kinetic.distribution.results.RunFolder;
import kinetic.distribution.support.CheckpointBytes;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.engine.Checkpoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  private Results whole;
  private Results broken;

  @BeforeEach
  void nameFolders(@TempDir Path folder) {
    whole = new Results(folder.resolve("whole"));
    broken = new Results(folder.resolve("broken"));
  }

  private static Outcome tube(Results results, String... more) {
    Stream<String> usual =
        Stream.of(
            "grid.cells=[50]",
            "output.every=0.05",
            "output.checkpoint_every=0.07",
            "output.formats=['csv','vti']");
    return results.run("sod", Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sod-radial      | [21,17] | scheme.epsilon=0
          sod-radial      | [21,17] | scheme.epsilon=0.01
          sod-spherical   | [7,6,5] | scheme.epsilon=0.01
          double-mach     | [32,8]  | scheme={stabilisers=['mood','positivity']}
          rayleigh-taylor | [8,24]  | scheme.velocities=polar
          leblanc         | [60]    | scheme.cfl=1.5
          leblanc         | [60]    | scheme.method=one-step
          double-mach     | [32,8]  | scheme={method='one-step'}
          rayleigh-taylor | [8,24]  | scheme={method='one-step'}
          sod-spherical   | [7,6,5] | scheme={method='one-step'}
          """)
  void aLaterEndGivesTheBytesOfAnUnbrokenRun(String example, String cells, String setting)
      throws IOException {
    String grid = "grid.cells=" + cells;
    String formats = "output.formats=['csv','vti',{name='png',size=100}]";
    String every = "output.every=0.02";
    whole
        .run(example, grid, setting, formats, every, "time.end=0.08", "--threads=1")
        .assertSucceeded();
    broken
        .run(example, grid, setting, formats, every, "time.end=0.04", "--threads=2")
        .assertSucceeded();
    Outcome resumed =
        broken.run(
            example, grid, setting, formats, every, "time.end=0.08", "--threads=3", "--resume");

    assertThat(resumed.assertSucceeded().err()).contains("Going on from t = 0.04");
    broken.assertSameFramesAs(whole);
    assertThat(broken.file("case.toml")).hasSameBinaryContentAs(whole.file("case.toml"));
    for (String key :
        List.of("steps", "retried_steps", "steps_limited_by", "totals", "stabilisers")) {
      assertThat(broken.summary().get(key)).isEqualTo(whole.summary().get(key));
    }
  }

  @Test
  void anEndBetweenOutputTimesKeepsItsFrame() throws IOException {
    tube(broken, "time.end=0.12").assertSucceeded();
    byte[] last = Files.readAllBytes(broken.file("frame-0003.csv"));
    tube(broken, "--resume").assertSucceeded();

    assertThat(broken.file("frame-0003.csv")).hasBinaryContent(last);
    assertThat(broken.file("frames.pvd"))
        .content()
        .containsSubsequence("\"0.1\"", "\"0.12\"", "0003.vti", "\"0.15\"", "\"0.2\"", "0005.vti");
    assertThat(broken.names("frame-")).hasSize(12);
  }

  @Test
  void anEndThatIsMovedBackToACheckpointGetsItsLastFrame() throws IOException {
    tube(broken).assertSucceeded();
    Files.delete(broken.newestCheckpoint());
    double time = Checkpoint.read(broken.newestCheckpoint()).time();
    tube(broken, "--resume", "time.end=" + time).assertSucceeded();

    assertThat(time).isStrictlyBetween(0.14, 0.15);
    assertThat(broken.names("frame-")).hasSize(8);
    assertThat(broken.file("frames.pvd"))
        .content()
        .contains("\"" + time + "\"")
        .doesNotContain("0004");
  }

  @Test
  void checkpointsAndAFinishedResumeChangeNoFrame() throws IOException {
    tube(whole, "output.checkpoint_every=100").assertSucceeded();
    tube(broken).assertSucceeded();
    tube(broken, "--resume", "initial.vx=0.0", "physics.gamma=7/5").assertSucceeded();

    broken.assertSameFramesAs(whole);
    assertThat(broken.names("checkpoint")).hasSize(2);
    assertThat(broken.file("history.csv")).hasSameBinaryContentAs(whole.file("history.csv"));
  }

  @Test
  void withoutACheckpointTheRunStartsAtZero() throws IOException {
    tube(whole).assertSucceeded();

    assertThat(tube(broken, "--resume").assertSucceeded().err())
        .contains("warning: ", "no checkpoint");
    broken.assertSameFramesAs(whole);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid.cells=[60]",
        "grid.upper=[2]",
        "physics.gamma=1.5",
        "initial.p=2",
        "boundary.all=wall",
        "scheme.epsilon=0.1",
        "scheme.method=one-step",
        "scheme.stencil.order=3",
        "output.formats=['csv']",
        "time.end=0.1"
      })
  void aChangeOfMeaningIsRefusedByItsKey(String change) throws IOException {
    tube(whole).assertSucceeded();
    tube(broken).assertSucceeded();

    tube(broken, "--resume", change)
        .assertRefused(2, change.substring(0, change.indexOf('=')) + " is ");
    broken.assertSameFramesAs(whole);
    assertThat(broken.names("")).isEqualTo(whole.names(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"emptied", "cut", "version", "header", "value"})
  void aDamagedCheckpointFallsBackToTheOneBefore(String damage) throws IOException {
    tube(whole).assertSucceeded();
    tube(broken).assertSucceeded();
    byte[] bytes = Files.readAllBytes(broken.newestCheckpoint());
    switch (damage) {
      case "emptied" -> bytes = new byte[0];
      case "cut" -> bytes = Arrays.copyOf(bytes, bytes.length - 9);
      case "version" -> bytes[CheckpointBytes.VERSION]++;
      case "header" -> bytes[CheckpointBytes.HEADER + 15]++;
      default -> bytes[bytes.length - 9]++;
    }
    Files.write(broken.newestCheckpoint(), bytes);

    assertThat(tube(broken, "--resume").assertSucceeded().err()).contains("from t = 0.14");
    assertThat(broken.summary().get("warnings").toString())
        .contains("is damaged", "the one before");
    broken.assertSameFramesAs(whole);
    assertThat(broken.file("history.csv")).hasSameBinaryContentAs(whole.file("history.csv"));
  }

  @Test
  void withOnlyDamagedCheckpointsNothingIsLost() throws IOException {
    tube(broken).assertSucceeded();
    for (String name : broken.names("checkpoint")) {
      Files.writeString(broken.file(name), "These are not the bytes of a checkpoint.");
    }
    List<String> before = broken.names("");

    tube(broken, "--resume").assertRefused(2, "is damaged", "without --resume");
    assertThat(broken.names("")).isEqualTo(before);
  }

  @Test
  void aLaterFormatIsNotTakenForDamage() throws IOException {
    tube(broken).assertSucceeded();
    byte[] bytes = Files.readAllBytes(broken.newestCheckpoint());
    ByteBuffer.wrap(bytes).putInt(CheckpointBytes.VERSION, 3);
    Files.write(broken.newestCheckpoint(), CheckpointBytes.sealed(bytes));

    tube(broken, "--resume").assertRefused(2, "format 3", "the release that wrote it");
  }

  @Test
  void aForgottenResumeDoesNotDiscardLongWork() throws IOException {
    tube(broken).assertSucceeded();
    Files.delete(broken.newestCheckpoint());
    byte[] bytes = Files.readAllBytes(broken.newestCheckpoint());
    ByteBuffer.wrap(bytes).putDouble(CheckpointBytes.STEPPING_SECONDS, 8 * 3600);
    Files.write(broken.newestCheckpoint(), CheckpointBytes.sealed(bytes));

    tube(broken).assertRefused(2, "unfinished run", "--resume", "--overwrite");
    tube(broken, "--resume", "--overwrite").assertRefused(2, "Give one");
    tube(broken, "--overwrite").assertSucceeded();
  }

  @Test
  void aBlowUpSavesTheLastGoodStateAndALowerCflGoesOnFromIt() throws IOException {
    tube(broken, "scheme.cfl=3", "scheme.stabilisers=[]")
        .assertRefused(
            3, "Step ", "from t = ", " at x = ", "positive", "scheme.cfl below 3", "checkpoint-");

    assertThat(broken.summary().get("status").getAsString()).isEqualTo("failed");
    assertThat(Arrays.stream(broken.column("last-good.csv", "p")).min().orElseThrow()).isPositive();
    assertThat(broken.file("frames.pvd")).content().doesNotContain("last-good");
    tube(broken, "--resume").assertSucceeded();
    assertThat(broken.summary().get("warnings").toString())
        .contains("scheme.cfl is 1, but it was 3");
    assertThat(broken.names("last-good")).isEmpty();
    assertThat(broken.names("frame-")).hasSize(10);
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    try (RunFolder taken = RunFolder.lock(broken.path())) {
      tube(broken).assertRefused(2, taken.path().toString(), "another run");
      tube(broken, "--resume").assertRefused(2, "another run");
    }
    tube(broken).assertSucceeded();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report.html",
        "history.csv",
        "journal.jsonl",
        "frames.pvd",
        "frame-0004.csv",
        "checkpoint-1.bin"
      })
  void aUsersFileStopsTheRunBeforeItStarts(String name) throws IOException {
    Files.writeString(Files.createDirectory(broken.path()).resolve(name), "mine");

    tube(broken, "--overwrite").assertRefused(2, name, "no run wrote");
    tube(broken, "--resume").assertRefused(2, name, "no run wrote");
    assertThat(broken.file(name)).hasContent("mine");
  }

  @Test
  void aFolderThatCannotBeMadeIsAClearError() throws IOException {
    Files.writeString(broken.path(), "a file");

    tube(broken).assertRefused(2, "not a folder");
    tube(new Results(broken.file("below"))).assertRefused(1, "Cannot write", "below", "--out");
  }
}
