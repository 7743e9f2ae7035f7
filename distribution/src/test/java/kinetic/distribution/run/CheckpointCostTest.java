package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A checkpoint holds the state, and leaves the past to the journal. */
class CheckpointCostTest {
  private static final String JOURNAL = "journal.jsonl";

  private Results whole;
  private Results broken;

  @BeforeEach
  void nameFolders(@TempDir Path folder) {
    whole = new Results(folder.resolve("whole"));
    broken = new Results(folder.resolve("broken"));
  }

  /** Runs to a frame, with a checkpoint at every tenth. */
  private static Outcome tube(Results results, int frame, String... more) {
    Stream<String> usual =
        Stream.of(
            "grid.cells=[16]",
            "output.formats=[]",
            "output.every=0.001",
            "output.checkpoint_every=0.01",
            "time.end=" + frame + "/1000");
    return results.run("sod", Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  private static JsonElement framesOfReport(Results results) throws IOException {
    String page = Files.readString(results.file("report.html"));
    String data = page.replaceFirst("(?s).*?application/json\">(.*?)</script>.*", "$1");
    return JsonParser.parseString(data).getAsJsonObject().get("frames");
  }

  private void assertSamePast() throws IOException {
    assertThat(broken.file("history.csv")).hasSameBinaryContentAs(whole.file("history.csv"));
    assertThat(framesOfReport(broken)).isEqualTo(framesOfReport(whole));
    assertThat(broken.summary().getAsJsonArray("warnings")).isEmpty();
  }

  @Test
  void tenTimesTheFramesLeaveACheckpointItsSize() throws IOException {
    tube(whole, 60).assertSucceeded();
    tube(broken, 600).assertSucceeded();

    assertThat(Files.size(broken.newestCheckpoint()))
        .isLessThan(Files.size(whole.newestCheckpoint()) + 200);
    assertThat(Files.size(broken.file(JOURNAL))).isLessThan(10 * Files.size(whole.file(JOURNAL)));
  }

  /** The report thins its frames at 256 and at 512. */
  @Test
  void theReportIsThatOfAnUnbrokenRun() throws IOException {
    tube(whole, 530).assertSucceeded();
    for (int frame : new int[] {250, 256, 300, 530}) {
      tube(broken, frame, frame == 250 ? "--quiet" : "--resume").assertSucceeded();
    }

    assertSamePast();
  }

  /** So a kill leaves it: while the journal grows, or before the checkpoint has its name. */
  @Test
  void whatCameAfterTheCheckpointIsCutOff() throws IOException {
    tube(whole, 50).assertSucceeded();
    tube(broken, 30).assertSucceeded();
    Files.delete(broken.newestCheckpoint());
    byte[] torn = "{\"history\":[\"ρ".getBytes(StandardCharsets.UTF_8);
    Files.write(
        broken.file(JOURNAL), Arrays.copyOf(torn, torn.length - 1), StandardOpenOption.APPEND);

    assertThat(tube(broken, 40, "--resume").assertSucceeded().err()).contains("t = 0.02,");
    tube(broken, 50, "--resume").assertSucceeded();
    assertSamePast();
    assertThat(broken.file(JOURNAL)).hasSameBinaryContentAs(whole.file(JOURNAL));
  }

  @Test
  void aRefusedResumeLeavesTheJournal() throws IOException {
    tube(whole, 30).assertSucceeded();
    tube(broken, 30).assertSucceeded();
    Files.delete(broken.newestCheckpoint());

    tube(broken, 30, "--resume", "physics.gamma=2").assertRefused(2, "physics.gamma");
    assertThat(broken.file(JOURNAL)).hasSameBinaryContentAs(whole.file(JOURNAL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"removed", "cut", "digit"})
  void aDamagedJournalCostsOnlyTheReportsEarlierFrames(String damage) throws IOException {
    tube(whole, 50).assertSucceeded();
    tube(broken, 30).assertSucceeded();
    String text = Files.readString(broken.file(JOURNAL));
    switch (damage) {
      case "removed" -> Files.delete(broken.file(JOURNAL));
      case "cut" -> Files.writeString(broken.file(JOURNAL), text.stripTrailing());
      default -> Files.writeString(broken.file(JOURNAL), text.replaceFirst("0.125", "0.126"));
    }
    tube(broken, 40, "--resume").assertSucceeded();
    tube(broken, 50, "--resume").assertSucceeded();

    assertThat(broken.summary().getAsJsonArray("warnings"))
        .singleElement()
        .asString()
        .contains(JOURNAL + " is missing or damaged", "t = 0.03");
    assertThat(broken.file("history.csv")).hasSameBinaryContentAs(whole.file("history.csv"));
    assertThat(framesOfReport(broken).getAsJsonArray()).hasSize(20);
  }
}
