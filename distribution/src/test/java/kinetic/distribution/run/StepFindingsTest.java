package kinetic.distribution.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says of its steps: what limited them, and where it cannot be right. */
class StepFindingsTest {
  private static final String GAS =
      """
      physics.name = "euler"
      grid = { lower = [0], upper = [1], cells = [40] }
      initial = { rho = 1, p = 1 }
      boundary.all = "wall"
      time.end = 0.5
      """;

  private static final String CARRIED =
      """
      physics.name = "advection"
      grid = { lower = [0], upper = [1], cells = [40] }
      initial.u = "if(x < 0.3, 1, 0)"
      boundary.all = "outflow"
      time.end = 0.3
      """;

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("own.toml"), text);
  }

  private JsonObject summaryOf(String text, String... changes) throws IOException {
    Results results = new Results(Files.createTempDirectory(folder, "results"));
    results.run(write(text), changes).assertSucceeded();
    return results.summary();
  }

  private List<String> warningsOf(String text, String... changes) throws IOException {
    return summaryOf(text, changes).getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @Test
  void aWallThatTheFlowPassesDrawsAWarning() throws IOException {
    assertThat(warningsOf(CARRIED, "boundary.x_upper=wall"))
        .singleElement()
        .asString()
        .contains("boundary.x_upper", "passes through");
    assertThat(warningsOf(CARRIED, "boundary.x_upper=wall", "physics.velocity=[0]")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          waves    | the waves   | initial.p=2
          max_dt   | time.max_dt | time.max_dt=0.01
          diffusion | diffusion  | physics={name='navier-stokes', viscosity=1}
          source   | a source    | source.energy=if(t < 0.001, 1, 0)
          boundary | a boundary  | boundary.x_lower={name='fixed', rho=1, p='if(t < 0.001, 1, 2)'}
          """)
  void checkAndTheSummaryNameTheLimit(String key, String words, String change) throws IOException {
    assertThat(Outcome.kinetic("check", write(GAS), "--set", change).assertSucceeded().out())
        .contains("# Step limited by: " + words);
    JsonObject summary = summaryOf(GAS, change);
    JsonObject limits = summary.getAsJsonObject("steps_limited_by");
    assertThat(limits.get(key).getAsLong()).isPositive();
    assertThat(limits.asMap().values().stream().mapToLong(JsonElement::getAsLong).sum())
        .isEqualTo(summary.get("steps").getAsLong());
  }

  @Test
  void gasThatFallsInThroughAnOpenTopDrawsAWarning() throws IOException {
    String gravity = "source={name='gravity', acceleration=[-1]}";
    assertThat(warningsOf(GAS, gravity, "boundary.x_upper=outflow", "time.end=4"))
        .singleElement()
        .asString()
        .contains("of the rho on the grid has entered", "x_upper", "Make it a wall");
    assertThat(warningsOf(GAS, gravity, "boundary.all=outflow", "time.end=2")).isEmpty();
    assertThat(warningsOf(GAS, "initial.vx=-3", "boundary.x_upper=outflow")).isEmpty();
  }

  @Test
  void aFrontThatTheGridCannotResolveDrawsAWarning() throws IOException {
    String reaction = "source.u=-%s * u * (u - 1) * (u - 0.5)";
    assertThat(warningsOf(CARRIED, reaction.formatted(1e4)))
        .singleElement()
        .asString()
        .contains("a front in u at x = 0.3", "speed may be wrong", "more cells");
    assertThat(warningsOf(CARRIED, reaction.formatted(10))).isEmpty();
    assertThat(
            warningsOf(
                GAS,
                "initial.vx=-5",
                "boundary.x_upper=outflow",
                "time.end=0.2",
                "source.energy=1e7 * (rho - p)"))
        .as("an isothermal shock has the speed of its jump")
        .isEmpty();
  }

  /** Sound under a drag k diffuses with D = 1 / k. */
  @Test
  void aCreepThatTheStepSetsDrawsAWarningWithTheStepThatMendsIt() throws IOException {
    String sound =
        """
        physics = { name = "equations", conserved = ["p", "u"], flux_x = ["u", "p"], speed_x = 1 }
        grid = { lower = [0], upper = [1], cells = [20] }
        initial = { p = "sin(2 * pi * x)", u = 0 }
        exact.p = "sin(2 * pi * x) * exp(-4 * pi^2 * t / 100)"
        source.u = "-100 * u"
        boundary.all = "periodic"
        time.end = 1
        """;
    assertThat(warningsOf(sound))
        .singleElement()
        .asString()
        .contains("holds u against its flux at x = 0.", "time.max_dt to about 0.005");
    JsonObject mended = summaryOf(sound, "time.max_dt=0.005");
    assertThat(mended.getAsJsonArray("warnings")).isEmpty();
    assertThat(mended.getAsJsonObject("errors").getAsJsonObject("p").get("max").getAsDouble())
        .isLessThan(0.01);
    assertThat(warningsOf(GAS, "initial.rho=1 + x", "source.momentum_x=-1e9 * rho * vx"))
        .as("gas at rest")
        .isEmpty();
    assertThat(warningsOf(sound, "initial.p=x < 0.5", "source.u=-1e9 * u * (x > 0.5)"))
        .as("a block that should reflect")
        .singleElement()
        .asString()
        .contains("a wall or an obstacle");
  }

  /** The water brings a unit of solute in a unit of time, and the grains take most of it. */
  @Test
  void aVariableThatLeaksThroughASideDrawsAWarning() throws IOException {
    String column =
        """
        physics = { name = "equations", conserved = ["c", "q"], flux_x = ["c", "0"], speed_x = 1 }
        grid = { lower = [0], upper = [1], cells = [20] }
        initial = { c = 0, q = 0 }
        source = { c = "1000 * (q / 9 - c)", q = "1000 * (c - q / 9)" }
        boundary = { x_lower = { name = "fixed", c = 1, q = 0 }, x_upper = "outflow" }
        time.end = 1
        """;
    assertThat(warningsOf(column))
        .singleElement()
        .asString()
        .contains("x_lower holds another q", "signed speeds");
    JsonObject mended = summaryOf(column, "physics.signed_speeds_x=[0, 1]");
    JsonObject totals = mended.getAsJsonObject("totals").getAsJsonObject("end");
    assertThat(mended.getAsJsonArray("warnings")).isEmpty();
    assertThat(totals.get("c").getAsDouble() + totals.get("q").getAsDouble()).isBetween(0.99, 1.01);
  }

  @Test
  void theShortStepsOfOnePulseAreNoCollapse() throws IOException {
    assertThat(
            warningsOf(
                CARRIED,
                "time.end=0.7",
                "boundary.x_lower={name='fixed', u='exp(-((t - 0.3) / 1e-6)^2)'}"))
        .isEmpty();
  }

  @Test
  void manyRetriesDrawAWarning() throws IOException {
    assertThat(
            warningsOf(GAS, "initial.p=if(x < 0.5, 1000, 0.01)", "scheme.cfl=4", "time.end=0.05"))
        .filteredOn(warning -> warning.contains("taken again"))
        .singleElement()
        .asString()
        .contains("at x = 0.", "Lower scheme.cfl");
  }

  @Test
  void aCollapsedStepDrawsAWarning() throws IOException {
    assertThat(
            warningsOf(
                GAS,
                "source.energy=if(0.3 < t < 0.3 + 1e-9 and x > 0.975, 1e22, 0)",
                "time.max_steps=150"))
        .singleElement()
        .asString()
        .contains("has collapsed", "The fastest wave has the speed", "at x = 0.");
  }
}
