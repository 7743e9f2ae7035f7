package kinetic.distribution.cli;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  private Outcome run(String example, Object... more) {
    return kinetic(
        Stream.concat(Stream.of("run", Cases.file(example), "--out", out()), Stream.of(more))
            .toArray());
  }

  private Path out() {
    return folder.resolve("results");
  }

  private JsonObject summary() throws IOException {
    return JsonParser.parseString(Files.readString(out().resolve("summary.json")))
        .getAsJsonObject();
  }

  private List<String> frames() throws IOException {
    try (Stream<Path> files = Files.list(out())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("frame.*csv"))
          .sorted()
          .toList();
    }
  }

  @Test
  void framesHoldTheFieldsExactlyWithXFastest() throws IOException {
    String[] changes = {
      "grid.cells=[5,4,3]", "grid.lower=[0,10,20]", "grid.upper=[5,12,26]", "time.end=0.1"
    };
    run("taylor-green", Arrays.stream(changes).map(change -> "--set=" + change).toArray())
        .assertSucceeded();

    List<String> lines = Files.readAllLines(out().resolve("frame-0001.csv"));
    assertThat(lines.getFirst()).isEqualTo("x,y,z,rho,vx,vy,vz,p");
    assertThat(lines.get(1)).startsWith("0.5,10.25,21.0,");
    assertThat(lines.get(2)).startsWith("1.5,10.25,21.0,");
    assertThat(lines.get(6)).startsWith("0.5,10.75,21.0,");
    assertThat(lines.getLast()).startsWith("4.5,11.75,25.0,");
    double[] pressure =
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
            .toArray();
    assertThat(pressure).isEqualTo(Cases.solve(Cases.example("taylor-green", changes)).field("p"));
  }

  @Test
  void summaryHasTheFixedNames() throws IOException {
    Outcome outcome =
        run(
                "advection",
                "--set",
                "grid.cells=[20,10]",
                "--set",
                "initial.u=2 + sin(pi * x)",
                "--threads",
                2)
            .assertSucceeded();

    JsonObject summary = summary();
    assertThat(summary.get("status").getAsString()).isEqualTo("completed");
    assertThat(summary.get("steps").getAsInt()).isEqualTo(155);
    assertThat(summary.get("time").getAsDouble()).isEqualTo(10);
    assertThat(summary.get("cells").toString()).isEqualTo("[20,10]");
    assertThat(summary.get("threads").getAsInt()).isEqualTo(2);
    assertThat(summary.get("ranks").getAsInt()).isEqualTo(1);
    assertThat(summary.get("stepping_seconds").getAsDouble()).isPositive();
    for (String moment : List.of("start", "end")) {
      assertThat(summary.getAsJsonObject("totals").getAsJsonObject(moment).get("u").getAsDouble())
          .isCloseTo(32, within(1e-12));
    }
    assertThat(summary.getAsJsonObject("errors").getAsJsonObject("u").keySet())
        .containsExactly("mean", "rms", "max");
    assertThat(outcome.out()).contains("155 steps", out().toString());
  }

  @ParameterizedTest
  @CsvSource({"leblanc, limiter, 1.5", "noh, local-waves, 2"})
  void summaryCountsWhatTheStabilisersDid(String example, String first, double cfl)
      throws IOException {
    String chosen = "scheme.stabilisers=['" + first + "','positivity']";
    run(
            example,
            "--set",
            "grid.cells=[100]",
            "--set",
            "scheme.cfl=" + cfl,
            "--set",
            chosen,
            "--quiet")
        .assertSucceeded();

    JsonObject stabilisers = summary().getAsJsonObject("stabilisers");
    assertThat(stabilisers.getAsJsonObject(first).get("limited_values").getAsLong()).isPositive();
    assertThat(stabilisers.getAsJsonObject("positivity").get("flagged_points").getAsLong())
        .isPositive();
    assertThat(summary().get("retried_steps").getAsLong()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0.15, 4", "0.05, 0.17, 5", "0.1, 0.3, 4", "1, 0.2, 2", "0.1, 0, 1"})
  void theFirstAndTheLastFrameAreWrittenOnce(double every, double end, int count)
      throws IOException {
    run(
            "sod",
            "--set",
            "grid.cells=[20]",
            "--set",
            "output.every=" + every,
            "--set",
            "time.end=" + end)
        .assertSucceeded();

    assertThat(frames()).hasSize(count).startsWith("frame-0000.csv");
    assertThat(summary().get("time").getAsDouble()).isEqualTo(end);
  }

  @Test
  void noFormatsMeansNoFrames() throws IOException {
    assertThat(run("sod", "--set", "output.formats=[]", "--quiet").assertSucceeded().out())
        .isEmpty();
    assertThat(frames()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"vortex", "double-mach", "rayleigh-taylor"})
  void theResolvedCaseGivesTheSameFrames(String example) throws IOException {
    run(
            example,
            "--set",
            "grid.cells=[16,12]",
            "--set",
            "time.end=0.05",
            "--set",
            "scheme.method=relaxation",
            "--set",
            "scheme.stencil.order=4",
            "--set",
            "scheme.velocities=polar")
        .assertSucceeded();
    Path again = folder.resolve("again");
    kinetic("run", out().resolve("case.toml"), "--out", again).assertSucceeded();

    assertThat(out().resolve("case.toml"))
        .content()
        .contains("order = 4", "cfl = 0.988", "directions = 8");
    assertThat(again.resolve("case.toml")).hasSameBinaryContentAs(out().resolve("case.toml"));
    assertThat(again.resolve("frame-0001.csv"))
        .hasSameBinaryContentAs(out().resolve("frame-0001.csv"));
  }

  @Test
  void aStateThatStopsBeingFiniteExitsWith3() throws IOException {
    run(
            "advection",
            "--set",
            "grid.cells=[16,16]",
            "--set",
            "scheme.cfl=9",
            "--set",
            "time.end=1000")
        .assertRefused(3, "Step ", "u is ", "at x = ", "finite", "scheme.cfl");
    assertThat(summary().get("status").getAsString()).isEqualTo("failed");
  }

  @Test
  void aMistakeWritesNothing() {
    run("sod", "--set", "scheme.cfl=-1").assertRefused(2, "--set: scheme.cfl = -1", "above 0");
    assertThat(out()).doesNotExist();
  }

  @Test
  void theResultsOfAnotherCaseAreReplacedOnlyOnRequest() throws IOException {
    run("sod", "--set", "output.every=0.05").assertSucceeded();
    Files.writeString(out().resolve("notes.txt"), "mine");
    run("sod", "--set", "output.every=0.05").assertSucceeded();

    run("lax").assertRefused(2, "different case", "--overwrite");
    assertThat(frames()).hasSize(5);
    run("lax", "--overwrite").assertSucceeded();
    assertThat(frames()).hasSize(2);
    assertThat(out().resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void aUsersOwnCaseFileIsNeverReplaced() throws IOException {
    Path own = Files.copy(Cases.file("sod"), folder.resolve("case.toml"));

    kinetic("run", own, "--out", folder, "--overwrite").assertRefused(2, "case.toml", "--out");
    assertThat(own).hasSameBinaryContentAs(Cases.file("sod"));
  }
}
