package kinetic.distribution.cli;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kinetic.distribution.run.Warnings;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @Test
  void itPrintsACaseWithItsLimitStepsAndMemory(@TempDir Path folder) throws IOException {
    String printed = kinetic("check", Cases.file("vortex")).assertSucceeded().out();

    assertThat(printed)
        .contains("corrections = 4", "cfl 1.73", "about 257,")
        .containsPattern("about \\d+ MB");
    Path again = Files.writeString(folder.resolve("again.toml"), printed);
    assertThat(kinetic("check", again).out()).isEqualTo(printed);
  }

  @Test
  void theStepsCountThoseThatFramesCutShort() {
    String every = "output.every=0.1";
    long steps = Cases.solve(Cases.example("advection", "grid.cells=[20,20]", every)).steps();

    assertThat(
            kinetic("check", Cases.file("advection"), "--set", "grid.cells=[20,20]", "--set", every)
                .out())
        .contains("about " + steps + ",");
  }

  @Test
  void itNamesTheMethodThatSuitsTheFlow() {
    assertThat(kinetic("check", Cases.file("sod")).out())
        .contains(
            "# Flow:            The initial state has jumps", "set scheme.method = \"one-step\"");
    assertThat(kinetic("check", Cases.file("vortex")).out())
        .contains("is smooth", "keep scheme.method");
  }

  @Test
  void anOptionalOptionIsListedAsSuchAndResolvedOnlyIfGiven(@TempDir Path folder)
      throws IOException {
    assertThat(kinetic("plugins", "png").out()).containsPattern("range .*; optional\\)");
    String printed =
        kinetic("check", Cases.file("sod"), "--set", "output.formats=[{name='png',range=[0,2]}]")
            .assertSucceeded()
            .out();
    assertThat(printed).contains("range = [0.0, 2.0]").doesNotContain("scale =", "Optional");
    assertThat(kinetic("check", Files.writeString(folder.resolve("again.toml"), printed)).out())
        .isEqualTo(printed);
  }

  private static List<String> warningsOf(String assignment) {
    try (Warnings warnings = new Warnings()) {
      kinetic("check", Cases.file("advection"), "--set", assignment).assertSucceeded();
      return warnings.soFar();
    }
  }

  @Test
  void itWarnsOfAHighCflAndOfALowLambda() {
    assertThat(warningsOf("scheme.cfl=1.04")).isEmpty();
    assertThat(warningsOf("scheme.cfl=1.05")).singleElement().asString().contains("above 1.04");
    assertThat(warningsOf("scheme.lambda=2")).isEmpty();
    assertThat(warningsOf("scheme.lambda=1.9"))
        .singleElement()
        .asString()
        .contains("needs lambda = 2");
  }
}
