package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kinetic.distribution.plugins.Sources;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run begins with one version of some plugins, and goes on with another. */
class ChangedDefaultsTest {
  private static final String PLUGINS =
      """
      import java.util.Arrays;
      import kinetic.api.*;
      public class Parts {
        static final Option<Double> RATE = Option.number("rate", "r", Range.ANY).orElse($rate);
        static final Option<Double> GAIN = Option.number("gain", "g", Range.ANY).orElse(1.0);
        static final Option<String> NOTE = Option.text("note", "n").orElse("$note");
        static final Option<?>[] SOME = {$options};
        static final Option<?>[] FEW = {$more};
        static double rate(Options options) { return options.get(RATE) * $gain; }

        public static class Drift extends AbstractPlugin implements PhysicsPlugin {
          public Drift() { super("drift", "A test", SOME); }
          public Physics create(Options options, Grid grid) {
            double rate = rate(options);
            return Physics.builder("u").speed((axis, u) -> rate)
                .flux((axis, u, flux) -> flux[0] = rate * u[0]).build();
          }
        }
        public static class Feed extends AbstractPlugin implements SourcePlugin {
          public Feed() { super("feed", "A test", SOME); }
          public Source create(Options options, Setup setup) {
            double rate = rate(options);
            return (points, u, rates, from, to) -> {
              for (int i = from; i < to; i++) { rates[0][i] += rate; }
            };
          }
        }
        public static class Level extends AbstractPlugin implements BoundaryPlugin {
          public Level() { super("level", "A test", SOME); }
          public Boundary create(Options options, Setup setup) {
            double[][] level = new double[1][1024];
            Arrays.fill(level[0], rate(options));
            return (Boundary.Rule) (ghosts, from, to) -> ghosts.hold(level, from, to);
          }
        }
        public static class Idle extends AbstractPlugin implements StabiliserPlugin {
          public Idle() { super("idle", "A test", FEW); }
          public Stabiliser create(Options options, Setup setup) { return new Guard(); }
        }
        record Guard() implements StepGuard {
          public int reach() { return 0; }
          public Repair repair() { return Repair.REPLACE_FLUX; }
          public void inspect(Outcome outcome, Inspection row, int from, int to) {}
          public Verdict decide(Round round) { return Verdict.FINISH; }
        }
      }
      """;
  private static final String CASE =
      """
      physics = "drift"
      grid = { lower = [0], upper = [1], cells = [20] }
      initial.u = "sin(3 * x)"
      source = [{ name = "feed", rate = -0.25 }, { name = "feed" }]
      boundary.x_lower = [{ name = "level", where = "t < 0.3" }, "level"]
      boundary.x_upper = ["level"]
      scheme.stabilisers = ["idle"]
      output.every = 0.1
      time.end = 0.4
      """;

  private static final String ACCEPT = "--accept-changed-plugins";

  @TempDir static Path shared;
  private static Path file;
  private static String first;

  /** It has one more option in each plugin, and lists them in another order. */
  private static String extended;

  /** It has other defaults as well. */
  private static String changed;

  private static Results unbroken;
  private Results results;

  /** Writes a version of the plugins, and returns the option that loads it. */
  private static String version(String name, String rate, String note, boolean withGain)
      throws IOException {
    String source =
        PLUGINS
            .replace("$rate", rate)
            .replace("$note", note)
            .replace("$options", withGain ? "NOTE, GAIN, RATE" : "RATE, NOTE")
            .replace("$more", withGain ? "GAIN" : "")
            .replace("$gain", withGain ? "options.get(GAIN)" : "1");
    return "--plugins=" + Sources.write(shared.resolve(name + "/Parts.java"), source);
  }

  @BeforeAll
  static void writePluginsAndRunUnbroken() throws IOException {
    String note = "a \\\"b\\\", {c}]";
    first = version("first", "0.5", note, false);
    extended = version("extended", "0.5", note, true);
    changed = version("changed", "0.75", "d", true);
    file = Files.writeString(shared.resolve("case.toml"), CASE);
    unbroken = new Results(shared.resolve("unbroken"));
    unbroken.run(file, first).assertSucceeded();
  }

  @BeforeEach
  void nameFolder(@TempDir Path folder) {
    results = new Results(folder);
  }

  private void begin(String... more) {
    results
        .run(
            file,
            Stream.concat(Stream.of(first, "time.end=0.1"), Stream.of(more)).toArray(String[]::new))
        .assertSucceeded();
  }

  private void assertEndedAsUnbroken() throws IOException {
    results.assertSameFramesAs(unbroken);
    assertThat(results.summary().getAsJsonArray("warnings"))
        .allMatch(warning -> warning.getAsString().contains("has changed: its code"));
  }

  @Test
  void theNewDefaultsWouldGiveOtherFrames() throws IOException {
    results.run(file, changed).assertSucceeded();

    assertThat(results.column("frame-0004.csv", "u"))
        .isNotEqualTo(unbroken.column("frame-0004.csv", "u"));
  }

  @Test
  void newOptionsAreNoChange() throws IOException {
    begin();

    assertThat(results.run(file, extended, "--resume", ACCEPT).assertSucceeded().err())
        .hasLineCount(1);
    assertEndedAsUnbroken();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theFirstDefaultsAreKept(int ranks) throws IOException {
    begin();
    Outcome resumed =
        ranks == 1
            ? results.run(file, changed, "--resume", ACCEPT)
            : Ranks.kinetic(ranks, results.arguments(file, changed, "--resume", ACCEPT));

    assertThat(resumed.assertSucceeded().err())
        .contains("leaves physics.rate out, so it stays 0.5", "source[1].rate")
        .doesNotContain("source[0].rate");
    assertEndedAsUnbroken();
  }

  @Test
  void theyOutlastResumptionsThatSpellThemOut() throws IOException {
    begin();
    results.run(file, changed, "--resume", ACCEPT, "time.end=0.2").assertSucceeded();
    results
        .run(results.file("case.toml"), changed, "--resume", ACCEPT, "time.end=0.3")
        .assertSucceeded();
    results.run(file, changed, "--resume", ACCEPT).assertSucceeded();

    assertEndedAsUnbroken();
  }

  @Test
  void theyAreKeptFromTheCheckpointBeforeADamagedOne() throws IOException {
    results.run(file, first, "output.checkpoint_every=0.1").assertSucceeded();
    Files.writeString(results.newestCheckpoint(), "These are not the bytes of a checkpoint.");

    results.run(file, changed, "--resume", ACCEPT).assertSucceeded();
    results.assertSameFramesAs(unbroken);
  }

  @Test
  void aNewOptionMayBeSetToItsDefault() throws IOException {
    begin();
    results
        .run(
            file,
            changed,
            "--resume",
            ACCEPT,
            "physics.gain=1",
            "boundary.x_upper={name='level',gain=1}",
            "scheme.stabilisers=[{name='idle',gain=1}]")
        .assertSucceeded();

    assertEndedAsUnbroken();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          physics.rate=0.75                                     | physics.rate is 0.75, but it was 0.5
          physics.gain=2                                        | physics.gain is 2, but it was not set
          boundary.x_upper={name='level',gain=2}                | boundary.x_upper.gain is 2
          source=[{name='feed',rate=-0.25},{name='feed',gain=2}] | source is
          source=[{name='feed'},{name='feed'}]                  | source is
          source=[{name='feed',rate=-0.25}]                     | source is
          """)
  void whatTheUserChangesIsRefused(String change, String message) {
    begin();

    results.run(file, changed, "--resume", ACCEPT, change).assertRefused(2, message);
  }

  @Test
  void aNewOptionOfAStabiliserIsTakenWithAWarning() throws IOException {
    begin();
    results
        .run(file, changed, "--resume", ACCEPT, "scheme.stabilisers=[{name='idle',gain=2}]")
        .assertSucceeded();

    assertThat(results.summary().get("warnings").toString()).contains("scheme.stabilisers is");
  }

  @Test
  void aKeyThatWasSetAndIsLeftOutIsAChange() {
    begin("physics.rate=0.6");
    results
        .run(file, changed, "--resume", ACCEPT, "physics.rate=0.6", "time.end=0.2")
        .assertSucceeded();

    results
        .run(file, changed, "--resume", ACCEPT)
        .assertRefused(2, "physics.rate is 0.75, but it was 0.6");
  }

  @Test
  void aRunReplacesItsOwnResultsUnlessTheirDefaultsDiffer() throws IOException {
    results.run(file, first).assertSucceeded();

    results.run(file, extended, "physics.gain=2").assertRefused(2, "a different case. Choose");
    results.run(file, changed).assertRefused(2, "different case", "physics.rate", "--overwrite");
    results.run(file, extended).assertSucceeded();
    assertThat(results.file("case.toml")).content().contains("gain");
  }
}
