package kinetic.distribution.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kinetic.distribution.plugins.Sources;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Commands on several ranks write what one process writes. */
class JobTest {
  @TempDir Path folder;

  private Results results(String name) {
    return new Results(folder.resolve(name));
  }

  private Results alone(Blast blast, String... more) {
    Results alone = results("alone");
    Outcome.kinetic(blast.into(alone, more).toArray()).assertSucceeded();
    return alone;
  }

  /** The values of a checkpoint and their checksum. Its header holds a wall time. */
  private static byte[] valuesOf(Path checkpoint) throws IOException {
    byte[] bytes = Files.readAllBytes(checkpoint);
    return Arrays.copyOfRange(bytes, 24 + ByteBuffer.wrap(bytes).getInt(12), bytes.length);
  }

  @ParameterizedTest
  @EnumSource
  void everyFileIsTheSameOnAnyRanks(Blast blast) throws IOException {
    Results alone = alone(blast);
    for (int ranks : new int[] {2, 3, 4, 12}) {
      Results split = results("on" + ranks);
      Outcome outcome = Ranks.kinetic(ranks, blast.into(split)).assertSucceeded();

      Blast.assertSameResults(split, alone);
      assertThat(valuesOf(split.newestCheckpoint())).isEqualTo(valuesOf(alone.newestCheckpoint()));
      assertThat(split.summary().get("ranks").getAsInt()).isEqualTo(ranks);
      assertThat(outcome.out()).containsOnlyOnce(" s on " + ranks + " ranks of 1 thread");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRunGoesOnWithOtherRanks(Blast blast) throws IOException {
    Results split = results("split");
    Ranks.kinetic(4, blast.into(split, "time.end=0.004")).assertSucceeded();
    Outcome.kinetic(blast.into(split, "time.end=0.008", "--resume").toArray()).assertSucceeded();
    Outcome last = Ranks.kinetic(3, blast.into(split, "--resume")).assertSucceeded();

    assertThat(last.err()).containsOnlyOnce("Going on from t = 0.008");
    Blast.assertSameResults(split, alone(blast));
  }

  @Test
  void damageInAnotherRanksValuesLeadsToTheCheckpointBefore() throws IOException {
    Results split = results("split");
    String every = "output.checkpoint_every=0.005";
    Ranks.kinetic(2, Blast.SPACE.into(split, every)).assertSucceeded();
    byte[] bytes = Files.readAllBytes(split.newestCheckpoint());
    bytes[bytes.length - 20] ^= 1;
    Files.write(split.newestCheckpoint(), bytes);
    Outcome resumed = Ranks.kinetic(3, Blast.SPACE.into(split, every, "--resume"));

    assertThat(resumed.assertSucceeded().err()).contains("Going on from t = 0.01");
    assertThat(resumed.err()).doesNotContain("Going on from t = 0.012");
    split.assertSameFramesAs(alone(Blast.SPACE, every));
  }

  @Test
  void aFileGivesEachRankItsCells() throws IOException {
    Results first = results("first");
    Outcome.kinetic(Blast.SPACE.into(first).toArray()).assertSucceeded();
    String[] fromFile = {
      "initial={file='" + first.file("frame-0001.csv") + "'}",
      "exact={file='" + first.file("frame-0002.csv") + "'}"
    };
    Results split = results("split");
    Ranks.kinetic(12, Blast.SPACE.into(split, fromFile)).assertSucceeded();

    Blast.assertSameResults(split, alone(Blast.SPACE, fromFile));
    assertThat(split.file("frame-0000.csv")).hasSameBinaryContentAs(first.file("frame-0001.csv"));
  }

  @Test
  void aThirdPartysWriterReadsRowsInAnyOrder() throws IOException {
    Path source =
        Sources.write(
            folder.resolve("Backwards.java"),
            """
            import kinetic.api.*;
            public class Backwards extends AbstractPlugin implements WriterPlugin {
              public Backwards() { super("backwards", "The rows, last first"); }
              public FrameWriter create(Options options, Setup setup) {
                Grid grid = setup.grid();
                double[][] row = new double[setup.physics().variables().size()][grid.cells(0)];
                return (frame, folder) -> folder.write("frame-" + frame.index() + ".txt", out -> {
                  for (int j = grid.cells(1) - 1; j >= 0; j--) {
                    for (int k = grid.cells(2) - 1; k >= 0; k--) {
                      frame.readRow(j, k, row);
                      out.write(java.util.Arrays.deepToString(row).getBytes());
                    }
                  }
                });
              }
            }
            """);
    String[] more = {"--plugins=" + source, "output.formats=['backwards']"};
    Results split = results("split");
    Ranks.kinetic(2, Blast.SPACE.into(split, more)).assertSucceeded();

    split.assertSameFramesAs(alone(Blast.SPACE, more));
  }

  @Test
  void aStudyOfConvergenceIsTheSame() {
    List<String> study = List.of("converge", Cases.file("advection").toString(), "--cells=13,21");
    String[] tables = new String[2];
    for (int ranks = 1; ranks <= 2; ranks++) {
      List<String> words = new ArrayList<>(study);
      words.addAll(List.of("--out=" + folder.resolve("study"), "--quiet"));
      tables[ranks - 1] = Ranks.kinetic(ranks, words).assertSucceeded().out();
    }

    assertThat(tables[1]).contains("21 x 21").isEqualTo(tables[0]);
  }

  @Test
  void checkTellsTheBlocksAndTheMemoryOfEach() {
    List<String> check = List.of("check", Cases.file("vortex").toString());

    assertThat(Ranks.kinetic(2, check).assertSucceeded().out())
        .containsOnlyOnce("# Blocks:          1 x 2")
        .contains(" MB on each rank");
  }
}
