package kinetic.distribution.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The compiled programs and the folders of the first release, with today's image. */
class ReleaseIT {
  private static final Path IMAGE = Path.of(System.getProperty("kinetic.image"));

  @TempDir Path folder;

  private String program(Object... words) throws Exception {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "--add-modules=jdk.incubator.vector",
            "--class-path=" + IMAGE + "/sdk/jars/*:" + Release.FILES.resolve("programs.jar"));
    return Outcome.of(Outcome.command(folder, Stream.concat(java, Stream.of(words)).toArray()))
        .assertSucceeded()
        .out();
  }

  @Test
  void theShockTubeFindsTheStarPressure() throws Exception {
    assertThat(Double.parseDouble(program("ShockTube").replaceFirst("(?s).*p = ", "")))
        .isCloseTo(0.30313, within(5e-4));
  }

  @Test
  void theSplitRunKeepsTheMass() throws Exception {
    String totals = program("SplitRun", Release.caseOf("vortex"));
    double mass = Release.resultsOf("vortex").column("history.csv", "total_rho")[0];

    assertThat(Double.parseDouble(totals.replaceFirst("(?s).*rho=([^,]*),.*", "$1")))
        .isCloseTo(mass, within(1e-12 * mass));
  }

  private Outcome runTube(String... more) throws Exception {
    ProcessBuilder command =
        Outcome.command(folder, IMAGE.resolve("bin/kinetic"), "run", Release.caseOf("tube"));
    command.command().addAll(List.of(more));
    return Outcome.of(command);
  }

  @Test
  void aRunIsFoundAmongTheDefaultFolders() throws Exception {
    Results other = Release.killed("tube-relaxing", folder.resolve("out/tube"));
    Results own = Release.killed("tube", folder.resolve("out/tube-2"));

    assertThat(runTube("--resume").assertSucceeded().err()).contains("Going on", "out/tube-2");
    Release.assertEndsAsReleased(own, "tube");
    assertThat(other.file("summary.json")).doesNotExist();
  }

  @Test
  void aProgramRestoresACheckpointIntoItsOriginalCase() throws Exception {
    Results killed = Release.killed("tube", folder);
    String densities = program("Resume", Release.caseOf("tube"), killed.newestCheckpoint());

    assertThat(densities.lines().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(
            Release.resultsOf("tube").column(Release.LAST_FRAME, "rho"), within(1e-12));
  }
}
