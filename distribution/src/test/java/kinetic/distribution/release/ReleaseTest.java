package kinetic.distribution.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases, folders and compiled plugins of the first release, against its own frames. */
class ReleaseTest {
  private static final String NAMES = "kinetic.distribution.release.Release#names";

  @TempDir Path folder;

  private static Outcome run(String name, Results results, Path file, String... more) {
    List<String> words = new ArrayList<>(List.of(more));
    Path jar = Release.FILES.resolve("plugins/" + name + ".jar");
    if (Files.exists(jar)) {
      words.add("--plugins=" + jar);
    }
    if (name.equals("from-frame")) {
      // Its resolved case has the absolute path at which the frame once lay.
      words.add("initial.file=" + Release.resultsOf("tube").file(Release.LAST_FRAME));
    }
    return results.run(file, words.toArray(String[]::new)).assertSucceeded();
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aFolderResumesWithItsOriginalCase(String name) throws IOException {
    Results results = Release.killed(name, folder);

    assertThat(run(name, results, Release.caseOf(name), "--resume").err()).contains("Going on");
    Release.assertEndsAsReleased(results, name);
    assertThat(results.summary().getAsJsonArray("warnings")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aFolderResumesWithItsResolvedCase(String name) throws IOException {
    Results results = Release.killed(name, folder);

    assertThat(run(name, results, results.file("case.toml"), "--resume").err())
        .contains("Going on");
    Release.assertEndsAsReleased(results, name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tube", "tube-relaxing", "wedge"})
  void aFolderResumesOnTwoRanks(String name) throws IOException {
    Results results = Release.killed(name, folder);

    Outcome outcome = Ranks.kinetic(2, results.arguments(Release.caseOf(name), "--resume"));
    assertThat(outcome.assertSucceeded().err()).contains("Going on");
    Release.assertEndsAsReleased(results, name);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void aResolvedCaseGivesTheSameFrames(String name) throws IOException {
    Results results = new Results(folder);

    run(name, results, Release.resultsOf(name).file("case.toml"));
    Release.assertEndsAsReleased(results, name);
  }

  /** It takes today's defaults, so only its start has to be the same. */
  @ParameterizedTest
  @MethodSource(NAMES)
  void anOriginalCaseRunsToItsEnd(String name) throws IOException {
    Results results = new Results(folder);
    Results released = Release.resultsOf(name);

    run(name, results, Release.caseOf(name));
    Release.assertSameToRounding(results.file("frame-0000.csv"), released.file("frame-0000.csv"));
    assertThat(results.summary().get("time")).isEqualTo(released.summary().get("time"));
  }

  /** The checkpoint cannot tell whether epsilon and lambda were set, or were the defaults. */
  @Test
  void aKeyThatIsNowLeftOutKeepsItsValueAndSaysSo() throws IOException {
    Results results = Release.killed("tube-relaxing", folder);

    Outcome resumed =
        results.run(
            Release.caseOf("tube"), "grid.cells=[24]", "output.formats=['csv']", "--resume");
    assertThat(resumed.assertSucceeded().err())
        .contains("leaves scheme.epsilon out, so it stays 0.01", "scheme.lambda");
    Release.assertEndsAsReleased(results, "tube-relaxing");
  }

  @Test
  void theHistoryInAnOldCheckpointOutlastsTwoResumptions() throws IOException {
    Results results = Release.killed("tube", folder);
    Files.delete(results.file("history.csv"));

    run("tube", results, Release.caseOf("tube"), "--resume");
    run("tube", results, Release.caseOf("tube"), "--resume");
    assertThat(results.column("history.csv", "step"))
        .containsExactly(Release.resultsOf("tube").column("history.csv", "step"));
    assertThat(results.file("report.html")).content().contains("\"index\":0", "\"index\":1");
    assertThat(results.summary().getAsJsonArray("warnings")).isEmpty();
  }

  @Test
  void aKeyThatIsSetOtherwiseIsRefused() throws IOException {
    Release.killed("tube", folder)
        .run(Release.caseOf("tube"), "physics.gamma=1.5", "--resume")
        .assertRefused(2, "physics.gamma is 1.5, but it was 1.4");
  }

  @Test
  void anUnchangedCaseRunsAgainIntoItsFolder() throws IOException {
    Results results = Release.copy(Release.resultsOf("vortex").path(), folder);

    run("vortex", results, Release.caseOf("vortex"));
    Release.assertEndsAsReleased(results, "vortex");
  }

  @Test
  void theOldestFolderGoesOnToALaterEnd() throws IOException {
    Results results = Release.copy(Release.FILES.resolve("format-1"), folder);

    Outcome resumed = results.run(results.file("case.toml"), "time.end=0.2", "--resume");
    assertThat(resumed.assertSucceeded().err()).contains("Going on from t = 0.1,");
    Release.assertSameToRounding(
        results.file("frame-0002.csv"), Release.FILES.resolve("format-1-longer.csv"));
  }
}
