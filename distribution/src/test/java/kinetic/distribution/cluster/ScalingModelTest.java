package kinetic.distribution.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests tools/scaling-model. */
class ScalingModelTest {
  private static final String COMMAND = "tools/scaling-model ";

  private static Outcome model(String arguments) throws Exception {
    ProcessBuilder process = Outcome.command(Cases.CHECKOUT, "bash");
    process.command().addAll(List.of((COMMAND + arguments).split(" ")));
    return Outcome.of(process);
  }

  /**
   * On 4096 cores, a block of 262144 cells works like 407962, in 408 ms. It sends 3.48 MB, of which
   * 1.74 leave the node: copying 5.22 MB takes 5.2 ms, and the node's 111.4 MB take as many ms.
   * There are 60 messages and 24 more for the reduction, at 0.1 ms each.
   */
  @Test
  void aRowFollowsFromTheCosts() throws Exception {
    String costs = "rate=1 face_bytes=100 swaps=10 reductions=1 copy=1 latency=100 bandwidth=1";

    assertThat(model(costs).assertSucceeded().out())
        .contains(
            "| 64 | 1024 × 128 × 128 |",
            "| 4096 | 256 × 32 × 32 | 408 | 5.2 | 119.8 | 113 | 49% | 63% |");
  }

  @Test
  void theManualHasTheTableOfItsCosts() throws Exception {
    String page = Files.readString(Cases.CHECKOUT.resolve("docs/cluster.md"));
    String command = page.lines().filter(line -> line.startsWith(COMMAND)).findAny().orElseThrow();

    assertThat(page).contains(model(command.substring(COMMAND.length())).assertSucceeded().out());
  }

  @ParameterizedTest
  @CsvSource({"rate=1, face_bytes is missing", "rate=0.0, above 0", "speed=1, speed=1"})
  void aMistakeIsRefused(String arguments, String fragment) throws Exception {
    model(arguments).assertRefused(2, fragment);
  }
}
