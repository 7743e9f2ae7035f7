package kinetic.distribution.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import kinetic.distribution.files.Folders;
import kinetic.distribution.scaffold.Scaffold;
import kinetic.distribution.support.Outcome;
import kinetic.engine.Case;
import kinetic.engine.Plugins;
import kinetic.engine.Simulation;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The single-file examples, as the commands and the manual present them. */
class ExamplePluginsTest {
  private static final Path EXAMPLES = Cases.CHECKOUT.resolve("examples/plugins");

  @ParameterizedTest
  @ValueSource(
      strings = {"burgers", "dyed-gas", "shallow-water", "weno5", "imex", "bounds", "shock-front"})
  void keepsItsContract(String example) {
    assertThat(
            Outcome.kinetic("plugin", "verify", EXAMPLES.resolve(example)).assertSucceeded().out())
        .contains("  ok ")
        .doesNotContain("FAILED");
  }

  @Test
  void verifyTakesTheStatesOfACaseThatUsesThePlugin() {
    Path gas = EXAMPLES.resolve("dyed-gas");
    assertThat(
            Outcome.kinetic("plugin", "verify", gas, "--case", gas.resolve("tube.toml"))
                .assertSucceeded()
                .out())
        .containsPattern("ok +signed speeds +[0-9]+ states in 1D\\R");
    Outcome.kinetic("plugin", "verify", gas, "--case", Cases.file("sod"))
        .assertRefused(2, "its physics is euler");
    Outcome.kinetic("plugin", "verify", gas, "--case", Cases.file("sod"), "--option", "gamma=2")
        .assertRefused(2, "the case sets the options");
  }

  /** The values between the waves of Sod's tube are p = 0.30313 and v = 0.92745. */
  @Test
  void theDyeFollowsTheContact() {
    Path gas = EXAMPLES.resolve("dyed-gas");
    Simulation tube =
        Cases.solve(
            Case.read(gas.resolve("tube.toml")).with("grid.cells", List.of(200)),
            Plugins.installed().load(gas),
            1);
    assertThat(tube.field("p")[120]).isCloseTo(0.30313, within(2e-3));
    assertThat(Arrays.stream(tube.field("dye")).filter(dye -> dye > 0.5).count() / 200.0)
        .isCloseTo(0.5 + 0.2 * 0.92745, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"burgers/BurgersEquation.java, 20", "shallow-water/ShallowWater.java, 40"})
  void isShort(String file, int mostLines) throws IOException {
    assertThat(Files.readAllLines(EXAMPLES.resolve(file)))
        .filteredOn(line -> !line.matches("\\s*(/?\\*.*|//.*)?"))
        .hasSizeLessThanOrEqualTo(mostLines);
  }

  @Test
  void aNewPluginIsTheBurgersExample(@TempDir Path folder) throws IOException {
    new Scaffold("burgers").writeSingleFile(folder);
    assertThat(Folders.list(folder))
        .hasSize(2)
        .allSatisfy(
            file ->
                assertThat(file)
                    .hasSameTextualContentAs(
                        EXAMPLES.resolve("burgers").resolve(file.getFileName())));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugins.md", "library.md"})
  void theManualsCodeIsTheExamplesCode(String page) throws IOException {
    StringBuilder examples = new StringBuilder();
    Path root = Cases.CHECKOUT.resolve("examples");
    for (Path file : Folders.tree(root)) {
      if (file.toString().matches(".*\\.(java|toml)")) {
        examples.append(Files.readString(root.resolve(file)));
      }
    }
    List<String> blocks =
        Pattern.compile("(?s)```(?:java|toml)\n(.*?)```")
            .matcher(Files.readString(Cases.CHECKOUT.resolve("docs").resolve(page)))
            .results()
            .map(block -> block.group(1))
            .toList();
    String code = examples.toString().replaceAll("\\s+", " ");
    assertThat(blocks)
        .isNotEmpty()
        .allMatch(block -> code.contains(block.strip().replaceAll("\\s+", " ")));
  }
}
