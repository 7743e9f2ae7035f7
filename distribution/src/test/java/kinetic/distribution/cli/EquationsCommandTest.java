package kinetic.distribution.cli;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import kinetic.distribution.run.Warnings;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on a case that has its own equations. */
class EquationsCommandTest {
  private static final Path DAM = Cases.file("dam-break");
  private static final String SMALL = "grid.cells=[20,20]";

  @TempDir private Path folder;

  @Test
  void checkPrintsACaseWithItsFindings() throws IOException {
    String printed = kinetic("check", DAM, "--set", SMALL).assertSucceeded().out();
    assertThat(printed)
        .contains("# Equations:       the speeds bound", "the stabilisers can keep every sign")
        .doesNotContain("Convexity", "Hyperbolicity");
    Path again = Files.writeString(folder.resolve("again.toml"), printed);
    assertThat(kinetic("check", again).out()).isEqualTo(printed);
  }

  @Test
  void checkNamesASpeedThatIsTooSmall() {
    kinetic("check", DAM, "--set", "define.c=sqrt(h)")
        .assertRefused(2, "dam-break.toml:11: physics.signed_speeds_x", "has the eigenvalue");
  }

  @Test
  void checkTellsOfAFluxThatIsNotConvexOrNotHyperbolic() {
    String cubic = "physics={name='equations', conserved='u', flux_x='u^3', speed_x='3 * u^2'}";
    assertThat(checkInOneDimension(cubic, "initial={u='x - 0.5'}")).contains("is not convex");
    String elliptic =
        "physics={name='equations', conserved=['p', 'u'], flux_x=['u', '-p'], speed_x=1}";
    try (Warnings warnings = new Warnings()) {
      assertThat(checkInOneDimension(elliptic, "initial={p='x', u=0}")).contains("not real");
      assertThat(warnings.soFar()).singleElement().asString().contains("physics.flux_x");
    }
  }

  private static String checkInOneDimension(String physics, String initial) {
    return kinetic(
            "check",
            Cases.file("shu-osher"),
            "--set",
            physics,
            "--set",
            initial,
            "--set=grid={lower=[0], upper=[1], cells=[50]}",
            "--set=boundary={all='outflow'}")
        .assertSucceeded()
        .out();
  }

  @Test
  void aRunGoesOnWithTheSameBytesButNotWithOtherEquations() throws IOException {
    Results whole = new Results(folder.resolve("whole"));
    Results parts = new Results(folder.resolve("parts"));
    whole.run(DAM, SMALL, "output.every=0.4").assertSucceeded();
    parts.run(DAM, SMALL, "output.every=0.4", "time.end=0.4").assertSucceeded();

    parts
        .run(DAM, SMALL, "output.every=0.4", "physics.non_negative=[]", "--resume")
        .assertRefused(2, "physics.non_negative");
    parts.run(DAM, SMALL, "output.every=0.4", "--resume").assertSucceeded();

    parts.assertSameFramesAs(whole);
  }

  @Test
  void aRunThatHasOutgrownItsSpeedFailsAndCannotBeResumedIntoASuccess() throws IOException {
    Results results = new Results(folder.resolve("pushed"));
    Path file =
        Files.writeString(
            folder.resolve("pushed.toml"),
            """
            physics = { name = "equations", conserved = "u", flux_x = "u^2 / 2", speed_x = 1 }
            grid = { lower = [0], upper = [1], cells = [50] }
            initial = { u = 0 }
            source = [{ u = 1 }]
            boundary = { all = "periodic" }
            time = { end = 1.1 }
            """);
    results.run(file, "--quiet").assertRefused(3, "pushed.toml:1: physics.speed_x = 1");
    results.run(file, "--quiet", "--resume").assertRefused(3, "physics.speed_x = 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/equations.md"})
  void theManualsCasesRun(String page) throws IOException {
    List<String> cases =
        Pattern.compile("(?s)```toml\n(.*?)```")
            .matcher(Files.readString(Cases.CHECKOUT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .filter(text -> text.contains("\"equations\""))
            .toList();
    assertThat(cases).isNotEmpty();
    for (String text : cases) {
      Path file = Files.writeString(folder.resolve("case.toml"), text);
      new Results(folder.resolve("out")).run(file, "--overwrite").assertSucceeded();
    }
  }
}
