package kinetic.distribution.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
  private static final String FILE = "history.csv";

  @TempDir Path folder;

  /** Until a wave reaches an end of the tube, the pressures there add 1 - 0.1 to the momentum. */
  @Test
  void itFollowsTotalsExtremaAndErrors() throws IOException {
    Results results = new Results(folder);
    results.run("sod", "output.every=0.1", "exact.rho=0").assertSucceeded();

    double[] times = results.column(FILE, "time");
    assertThat(times)
        .hasSizeGreaterThan(15)
        .isSorted()
        .doesNotHaveDuplicates()
        .startsWith(0)
        .endsWith(0.2);
    assertThat(results.column(FILE, "total_momentum_x"))
        .containsExactly(Arrays.stream(times).map(time -> 0.9 * time).toArray(), within(1e-12));
    assertThat(Arrays.stream(results.column(FILE, "frame")).filter(Double::isFinite))
        .containsExactly(0.0, 1.0, 2.0);
    assertThat(results.column(FILE, "max_vx"))
        .endsWith(Arrays.stream(results.column("frame-0002.csv", "vx")).max().orElseThrow());
    assertThat(results.column(FILE, "min_p"))
        .startsWith(Arrays.stream(results.column("frame-0000.csv", "p")).min().orElseThrow());
    assertThat(results.column(FILE, "error_mean_rho")[times.length - 1])
        .isCloseTo(0.5625, within(1e-12));
  }

  @Test
  void aLongSeriesIsThinnedEvenlyAndKeepsItsEnds() throws IOException {
    Results results = new Results(folder);
    results
        .run("sod", "grid.cells=[8]", "output.every=0.001", "time.end=0.601", "output.formats=[]")
        .assertSucceeded();

    List<Integer> shown =
        Pattern.compile("\"index\":(\\d+)")
            .matcher(Files.readString(results.file("report.html")))
            .results()
            .map(match -> Integer.valueOf(match.group(1)))
            .toList();
    assertThat(shown).hasSize(152).startsWith(0, 4, 8).endsWith(596, 600, 601);
    assertThat(results.column(FILE, "frame")).hasSize(602);
  }
}
