package kinetic.distribution.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any mixture of features gives the same files on any split and across a resume, or is refused
 * before it starts. The property {@code kinetic.pairs} sets the number of cases.
 */
class PairsTest {
  private static final int CASES = Integer.getInteger("kinetic.pairs", 48);
  private static final int FIRST = Integer.getInteger("kinetic.pairs.first", 0);
  private static int refused;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(FIRST, FIRST + CASES);
  }

  @AfterAll
  static void mostMixturesRun() {
    assertThat(refused).as("cases refused, of %s", CASES).isLessThanOrEqualTo(CASES / 5);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBrokenRunOnAnySplitEndsAsAnUnbrokenOne(int seed) throws IOException {
    // The first numbers of a Random hardly differ between neighbouring seeds.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    DrawnCase drawn = new DrawnCase(random);
    String text = drawn.text();
    Path file = Files.writeString(folder.resolve("drawn.toml"), text);
    Results whole = new Results(folder.resolve("whole"));
    Results broken = new Results(folder.resolve("broken"));
    try {
      Outcome unbroken = whole.run(file, "--threads=1");
      if (unbroken.status() == 2) {
        refused++;
        System.out.println("Case " + seed + " is refused: " + unbroken.err().strip());
        unbroken.assertRefused(2, "drawn.toml");
        assertThat(whole.names("frame")).isEmpty();
        return;
      }
      unbroken.assertSucceeded();
      runSplit(
          drawn.ranks(),
          random,
          broken.arguments(file, "time.max_steps=" + (1 + random.nextInt(3))));
      runSplit(drawn.ranks(), random, broken.arguments(file, "--resume"));
      assertSameFiles(broken, whole);
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError("Case " + seed + " fails:\n" + text, failure);
    }
  }

  private static void runSplit(int ranks, Random random, List<String> arguments) {

    arguments.add("--threads=" + (ranks == 1 ? 2 + random.nextInt(2) : 1 + random.nextInt(2)));
    Ranks.kinetic(ranks, arguments).assertSucceeded();
  }

  private static void assertSameFiles(Results broken, Results whole) throws IOException {
    broken.assertSameFramesAs(whole);
    List<String> tables = whole.names("").stream().filter(name -> name.endsWith(".csv")).toList();
    assertThat(tables).contains("history.csv");
    for (String name : tables) {
      assertThat(broken.file(name)).hasSameBinaryContentAs(whole.file(name));
    }
  }
}
