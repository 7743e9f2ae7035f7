package kinetic.distribution.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import kinetic.distribution.files.Folders;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;

/** The files that the first release wrote. Their README says how. */
final class Release {
  static final Path FILES = Cases.CHECKOUT.resolve("distribution/src/test/resources/release-0.1.0");
  static final String LAST_FRAME = "frame-0001.csv";

  private Release() {}

  static List<String> names() throws IOException {
    return new Results(FILES.resolve("results")).names("");
  }

  static Path caseOf(String name) {
    return FILES.resolve("cases/" + name + ".toml");
  }

  static Results resultsOf(String name) {
    return new Results(FILES.resolve("results/" + name));
  }

  static Results copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : Folders.list(from)) {
      Files.copy(file, to.resolve(file.getFileName()));
    }
    return new Results(to);
  }

  /** A copy of a run's folder, as if the run had been killed after its first checkpoint. */
  static Results killed(String name, Path to) throws IOException {
    Results results = copy(resultsOf(name).path(), to);
    Files.delete(results.newestCheckpoint());
    Files.delete(results.file("summary.json"));
    Files.delete(results.file(LAST_FRAME));
    return results;
  }

  static void assertEndsAsReleased(Results results, String name) throws IOException {
    assertThat(results.names("frame")).isEqualTo(resultsOf(name).names("frame"));
    assertSameToRounding(results.file(LAST_FRAME), resultsOf(name).file(LAST_FRAME));
    assertThat(results.summary().get("steps")).isEqualTo(resultsOf(name).summary().get("steps"));
  }

  /** Later releases may round otherwise, as with a fused multiply-add. */
  static void assertSameToRounding(Path frame, Path released) throws IOException {
    String titles = Files.readAllLines(released).getFirst();
    assertThat(frame).content().startsWith(titles);
    for (String title : titles.split(",", -1)) {
      double[] expected = column(released, title);
      double scale = Arrays.stream(expected).map(Math::abs).reduce(1, Math::max);
      assertThat(column(frame, title)).as(title).containsExactly(expected, within(1e-12 * scale));
    }
  }

  private static double[] column(Path file, String title) throws IOException {
    return new Results(file.getParent()).column(file.getFileName().toString(), title);
  }
}
