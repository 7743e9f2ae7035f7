package kinetic.distribution.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import kinetic.distribution.plugins.Sources;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import kinetic.engine.Checkpoint;
import kinetic.engine.Cluster;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import kinetic.support.LocalJob;
import kinetic.support.LocalNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong on any rank ends the job, with one message. */
class JobFailureTest {
  @TempDir Path folder;

  private Results results() {
    return new Results(folder.resolve("out"));
  }

  /** Asserts that three ranks end in order, and say what one process says. */
  private void assertFailsAsAlone(int status, List<String> arguments, String fragment) {
    Outcome alone = Outcome.kinetic(arguments.toArray());
    LocalNetwork network = new LocalNetwork(3);
    Outcome split = Ranks.kinetic(network, _ -> arguments);

    split.assertRefused(status, fragment);
    assertThat(split).isEqualTo(alone);
    assertThat(network.aborted()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scheme.cfl=-1                                 | scheme.cfl
          initial.rho=if(x > 0.9, -1, 1)                | rho is -1 at x = 0.9
          boundary.x_upper={name='fixed', rho=-2, p=1}  | rho is -2
          """)
  void aMistakeIsToldAsByOneProcess(String assignment, String fragment) {
    assertFailsAsAlone(2, Blast.LINE.into(results(), assignment), fragment);
  }

  @Test
  void aMistakeInAFileIsToldAsByOneProcess() throws IOException {
    Path file = Files.writeString(folder.resolve("short.csv"), "x,rho,vx,p\n0,1,0,1\n");

    assertFailsAsAlone(
        2, Blast.LINE.into(results(), "initial={file='" + file + "'}"), "has 1 rows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source.energy=if(x > 0.9 and t > 0.005, sqrt(-1), 0)",
        "boundary.x_upper={name='fixed', rho='if(t > 0.005, -1, 1)', p=1}"
      })
  void aBlowUpOnTheLastRankSavesTheLastGoodState(String assignment) {
    assertFailsAsAlone(3, Blast.LINE.into(results(), assignment), "The last good state is saved");

    assertThat(results().file("last-good.vti")).exists();
  }

  @Test
  void moreRanksThanTheGridCanFeedAreRefused() {
    Ranks.kinetic(4, Blast.LINE.into(results(), "grid.cells=[10]"))
        .assertRefused(2, "grid.cells", "between 4 ranks", "3 cells thick", "Use 3 ranks");
  }

  @Test
  void differentArgumentsAreRefused() {
    Ranks.kinetic(
            new LocalNetwork(2), rank -> Blast.LINE.into(results(), "scheme.cfl=0." + (rank + 1)))
        .assertRefused(2, "different arguments", "KINETIC_MPI=off");
  }

  @ParameterizedTest
  @CsvSource({"x < 0.1, ''", "x > 0.9, 'Rank 2: '"})
  void aPluginThatFailsOnOneRankAbortsTheJob(String where, String rank) throws IOException {
    Path law = folder.resolve("Law.java");
    List<String> arguments = FussyLaw.run(folder, where, results());
    LocalNetwork network = new LocalNetwork(3);

    Ranks.kinetic(network, _ -> arguments)
        .assertRefused(2, "error: " + rank + law + ":" + Sources.FLUX_LINE, "big");
    assertThat(network.aborted()).hasValue(2);
    assertThat(Checkpoint.read(results().newestCheckpoint()).time()).isBetween(0.3, 0.5);
  }

  @Test
  void aRankThatFallsSilentIsNamedAndTheJobAborted() {
    LocalNetwork network = new LocalNetwork(3);
    List<Integer> silent = new CopyOnWriteArrayList<>();
    LocalJob.run(
        network,
        communicator -> {
          Cluster cluster = Cluster.join(communicator, Duration.ofSeconds(5), silent::add);
          if (!cluster.leads()) {
            cluster.follow(Plugins::installed, () -> false);
            return false;
          }
          try (Simulation tube =
              cluster.simulate(Cases.example("sod"), Plugins.installed(), OptionalInt.empty())) {
            tube.step();
            network.mute(1);
            assertThatThrownBy(tube::run).isInstanceOf(CancellationException.class);
          }
          return true;
        });

    assertThat(silent).containsExactly(1);
    assertThat(network.aborted()).hasValue(1);
  }
}
