package kinetic.distribution.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a run that measures, and of one that stops early and goes on. */
class MeasuredRunTest {
  private static final String CASE =
      """
      physics.name = "euler"
      grid = { lower = [0, 0], upper = [1, 1], cells = [20, 16] }
      initial = { rho = 1, p = "if(hypot(x - 0.4, y - 0.3) < 0.2, 5, 1)" }
      exact.rho = 1
      boundary.all = "wall"
      time.end = 0.3
      output = { every = 0.1, checkpoint_every = 0.05, formats = ["csv", "vti", "netcdf"] }
      [derived]
      vorticity = "ddx(vy) - ddy(vx)"
      speed = "hypot(vx, vy)"
      [integrals]
      enstrophy = "vorticity^2"
      travel = "speed"
      [[probe]]
      name = "nose"
      at = [0.5, 0.25]
      [[probe]]
      name = "centre-1"
      at = [0.425, 0.28125]
      """;
  private static final String NOSE = "probe-nose.csv";

  @TempDir Path folder;
  private Path file;
  private Results whole;
  private Results broken;

  @BeforeEach
  void writeCase() throws IOException {
    file = Files.writeString(folder.resolve("blast.toml"), CASE);
    whole = new Results(folder.resolve("whole"));
    broken = new Results(folder.resolve("broken"));
  }

  private void assertBothAreAlike() throws IOException {
    broken.assertSameFramesAs(whole);
    for (String name : List.of("history.csv", NOSE, "probe-centre-1.csv")) {
      assertThat(broken.file(name)).hasSameBinaryContentAs(whole.file(name));
    }
    assertThat(curvesIn(broken)).isEqualTo(curvesIn(whole));
  }

  private static String curvesIn(Results results) throws IOException {
    String page = Files.readString(results.file("report.html"));
    return page.substring(page.indexOf("\"probes\":"), page.indexOf("\"frames\":"));
  }

  private static String textOf(Results results, String key) throws IOException {
    return results.summary().get(key).getAsString();
  }

  @Test
  void probesFramesAndHistoryAgree() throws IOException {
    whole.run(file).assertSucceeded();

    assertThat(textOf(whole, "stopped_by")).isEqualTo("end");
    assertThat(Outcome.kinetic("--version").out())
        .startsWith("kinetic " + textOf(whole, "version") + " (commit ");
    assertThat(Files.readAllLines(whole.file(NOSE)))
        .startsWith("step,time,rho,vx,vy,p,vorticity,speed");
    assertThat(whole.column(NOSE, "step"))
        .containsExactly(
            IntStream.rangeClosed(0, whole.summary().get("steps").getAsInt())
                .asDoubleStream()
                .toArray());
    double[] vorticity = whole.column("frame-0003.csv", "vorticity");
    assertThat(whole.column("probe-centre-1.csv", "vorticity")).endsWith(vorticity[4 * 20 + 8]);
    assertThat(whole.column("history.csv", "integral_enstrophy"))
        .startsWith(0)
        .endsWith(
            new double[] {Arrays.stream(vorticity).map(w -> w * w / 320).sum()}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void aRunThatStopsAndGoesOnAcrossRanksEndsAsAnUnbrokenOne(String method) throws IOException {
    String scheme = "scheme.method=" + method;
    whole.run(file, scheme).assertSucceeded();

    assertThat(broken.run(file, scheme, "time.max_steps=3").assertSucceeded().out())
        .contains("time.max_steps has stopped");
    assertThat(textOf(broken, "stopped_by")).isEqualTo("max_steps");
    assertThat(broken.column("history.csv", "step")).containsExactly(0, 3);
    assertThat(broken.column("history.csv", "frame")).containsExactly(0, 1);
    assertThat(broken.column("probe-centre-1.csv", "p"))
        .endsWith(broken.column("frame-0001.csv", "p")[4 * 20 + 8]);

    Outcome late =
        Ranks.kinetic(2, broken.arguments(file, scheme, "--resume", "--wall-time=0.001s"));
    assertThat(late.assertSucceeded().out()).contains("wall time is up", "run --resume");
    assertThat(textOf(broken, "stopped_by")).isEqualTo("wall_time");
    assertThat(textOf(broken, "status")).isEqualTo("interrupted");
    assertThat(broken.column("history.csv", "step")).containsExactly(0, 4);
    assertThat(broken.names("frame-0001")).hasSize(3);

    broken.run(file, scheme, "--resume", "time.max_steps=10", "--threads=3").assertSucceeded();
    Ranks.kinetic(4, broken.arguments(file, scheme, "--resume", "--wall-time=1d"))
        .assertSucceeded();
    assertBothAreAlike();
  }

  @Test
  void rowsAfterTheCheckpointAndHalfARowAreDropped() throws IOException {
    whole.run(file).assertSucceeded();
    broken.run(file).assertSucceeded();
    Files.delete(broken.newestCheckpoint());
    Files.writeString(broken.file(NOSE), "99,0.4", StandardOpenOption.APPEND);

    broken.run(file, "--resume").assertSucceeded();

    assertBothAreAlike();
  }

  @Test
  void aProbesFileThatWasChangedIsKeptAndOneThatIsGoneIsNamed() throws IOException {
    broken.run(file, "time.max_steps=5").assertSucceeded();
    List<String> lines = new ArrayList<>(Files.readAllLines(broken.file(NOSE)));
    lines.add(2, "my note");
    Files.write(broken.file(NOSE), lines);

    broken.run(file, "--resume").assertRefused(2, NOSE + ":3", "move it away");
    assertThat(Files.readAllLines(broken.file(NOSE))).isEqualTo(lines);
    assertThat(broken.file("frame-0001.csv")).exists();

    Files.delete(broken.file(NOSE));
    broken.run(file, "--resume").assertSucceeded();
    assertThat(broken.column(NOSE, "step")).startsWith(6, 7);
    assertThat(broken.summary().get("warnings").toString()).contains(NOSE + " lacks 6 of the rows");
  }

  @Test
  void checkpointsDoNotGrowWithTheRowsOfProbes() throws IOException {
    String[] plain = {"output={formats=[]}", "time.end=1"};
    whole.run(file, plain).assertSucceeded();
    broken.run(file, plain[0], plain[1], "probe=[]").assertSucceeded();
    assertThat(Files.size(whole.file(NOSE))).isGreaterThan(5_000);
    assertThat(Files.size(whole.newestCheckpoint()))
        .isCloseTo(Files.size(broken.newestCheckpoint()), within(300L));
  }

  @Test
  void aSteadyRunStaysStoppedUntilMoreIsAsked() throws IOException {
    String[] decay = {
      "source.u=1 - u", "exact.u=1", "grid.cells=[8,8]", "time.end=1e6", "scheme.cfl=0.5"
    };
    List<String> loose = broken.arguments(Cases.file("advection"), decay);
    loose.add("--set=time.steady=1e-3");
    assertThat(Outcome.kinetic(loose.toArray()).assertSucceeded().out()).contains("is steady");
    String summary = Files.readString(broken.file("summary.json"));
    assertThat(textOf(broken, "stopped_by")).isEqualTo("steady");

    loose.add("--resume");
    Outcome.kinetic(loose.toArray()).assertSucceeded();
    assertThat(broken.file("summary.json")).hasContent(summary);

    loose.add("--set=time.steady=1e-12");
    Outcome.kinetic(loose.toArray()).assertSucceeded();
    assertThat(broken.column("frame-0001.csv", "u")).containsOnly(new double[] {1}, within(1e-11));
    assertThat(broken.column("history.csv", "step")).hasSizeGreaterThan(4).doesNotHaveDuplicates();
    assertThat(broken.column("history.csv", "change"))
        .endsWith(broken.summary().get("change").getAsDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "derived.speed=vx | derived.speed",
        "integrals.more=1 | integrals.more",
        "integrals={travel='speed',enstrophy='vorticity^2'} | the order of [integrals]",
        "probe=[{name='nose',at=[0.5,0.5]},{name='centre-1',at=[0.425,0.28125]}] | probe"
      })
  void otherColumnsAreRefusedOnResuming(String change, String named) {
    broken.run(file, "time.max_steps=1").assertSucceeded();
    broken.run(file, "--resume", change).assertRefused(2, named, "Change it back");
  }

  @Test
  void aRunWarnsOfAnIntegralWithGapsAndOfAStopInALull() throws IOException {
    whole
        .run(file, "integrals.travel=1 / speed", "time.steady=1e9", "source.energy=t > 1")
        .assertSucceeded();
    assertThat(whole.summary().get("warnings").toString())
        .contains("integrals.travel is not finite", "source.energy", "in a lull");
    assertThat(whole.column("history.csv", "integral_travel")[0]).isNaN();
  }

  @Test
  void convergeComparesNoGridsAtDifferentTimes() {
    Outcome.kinetic(
            "converge", file, "--cells=10,20", "--set=time.max_steps=2", "--out", whole.path())
        .assertRefused(2, "time.max_steps has stopped the run on 10 cells");
  }

  @Test
  void theExamplePluginFollowsSodsShockOnAnyRanks() throws IOException {
    Path plugin = Cases.CHECKOUT.resolve("examples/plugins/shock-front");
    String[] words = {
      "--plugins=" + plugin,
      "measurement=[{name='shock-front'},{name='shock-front',variable='vx',label='flow'}]"
    };
    whole.run(plugin.resolve("tube.toml"), words).assertSucceeded();
    Ranks.kinetic(3, broken.arguments(plugin.resolve("tube.toml"), words)).assertSucceeded();

    assertThat(broken.file("history.csv")).hasSameBinaryContentAs(whole.file("history.csv"));
    double[] times = whole.column("history.csv", "time");
    double[] positions = whole.column("history.csv", "measured_position");
    double[] ofFlow = whole.column("history.csv", "measured_flow_position");
    assertThat(ofFlow[0]).isNaN();
    assertThat(times).hasSizeGreaterThan(15);
    for (int row = 4; row < times.length; row++) {
      assertThat(new double[] {positions[row], ofFlow[row]})
          .containsOnly(new double[] {0.5 + 1.75216 * times[row]}, within(1.0 / 400));
    }
  }
}
