package kinetic.distribution.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import kinetic.distribution.files.Folders;
import kinetic.distribution.scaffold.Scaffold;
import kinetic.distribution.support.Outcome;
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
  @ValueSource(strings = {"burgers", "shallow-water", "weno5", "imex", "bounds"})
  void keepsItsContract(String example) {
    assertThat(
            Outcome.kinetic("plugin", "verify", EXAMPLES.resolve(example)).assertSucceeded().out())
        .contains("  ok ")
        .doesNotContain("FAILED");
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
