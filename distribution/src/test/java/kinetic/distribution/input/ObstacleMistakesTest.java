package kinetic.distribution.input;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each table a tilde starts a new line, and the first is line 9. */
class ObstacleMistakesTest {
  private static final String CASE =
      """
      physics.name = "euler"
      grid = { lower = [0, 0], upper = [2, 1], cells = [40, 20] }
      initial = { rho = 1, p = 1 }
      boundary.all = "wall"
      time.end = 1e-4
      scheme.method = "one-step"
      output.formats = []
      [[obstacle]]
      """;

  @TempDir Path folder;

  private Path caseWith(String lines) throws IOException {
    return Files.writeString(folder.resolve("case.toml"), CASE + lines.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          radius = 1 | 8 | name is missing. Choose from: ball, box, polygon, stl
          name = 'bal' | 9 | Did you mean ball?
          name = 'ball'~center = [1, 0]~radius = 0.5 | 10 | Did you mean centre?
          name = 'ball'~centre = [1]~radius = 0.5 | 10 | one number for each dimension
          name = 'ball'~centre = [1, 0]~radius = -1 | 11 | above 0
          name = 'ball'~centre = [5, 0]~radius = 1 | 8 | misses the grid: it reaches from (4, -1) to (6, 1), and the grid from (0, 0) to (2, 1)
          name = 'ball'~centre = [1, 0]~radius = 9 | 8 | fills the whole grid
          name = 'box'~lower = [2, 0]~upper = [3, 1] | 8 | misses the grid
          name = 'box'~lower = [1, 1]~upper = [2, 0] | 11 | needs upper above lower, whose y is 1
          name = 'polygon'~points = [[0, 0], [1, 1], [1, 0], [0, 1]] | 10 | crosses itself
          name = 'polygon'~points = [0, 0, 1, 1, 1, 0] | 10 | each point needs x and y
          name = 'polygon'~file = 'none.dat' | 10 | there is no file
          name = 'stl'~file = 'none.stl' | 9 | needs a grid of 3 dimensions
          inside = 'x < 1' | 9 | negative at no cell
          inside = 'x - 3' | 9 | check its sign
          inside = 'x - 1 - t' | 9 | cannot move
          inside = 'x - 1'~[[obstacle]]~inside = '0.9 - x' | 9 | this and the other obstacles fill
          inside = 'x - 1'~scale = [1, 0] | 10 | a factor of 0
          inside = 'x - 1'~rotation = [0, 0, 5] | 10 | one angle in degrees
          inside = 'x - 1'~surface = 'outflow' | 10 | wall, no-slip
          inside = 'x - 1'~label = '../a' | 10 | part of a file's name
          inside = 'x - 1'~label = 'a'~[[obstacle]]~inside = 'y - 0.2'~label = 'A' | 13 | another obstacle has the label a
          inside = 'x - 1'~[derived]~solid = 'p' | 11 | a variable solid of their own
          inside = 'x - 1'~[[probe]]~name = 'a'~at = [0.98, 0.5] | 12 | inside an obstacle
          """)
  void eachGetsOneMessageWithItsLine(String lines, int line, String remedy) throws IOException {
    kinetic("check", caseWith(lines)).assertRefused(2, "case.toml:" + line + ":", remedy);
  }

  private List<String> warningsOf(String lines, int ranks, String... more) throws IOException {
    Results results = new Results(Files.createTempDirectory(folder, "out"));
    Ranks.kinetic(ranks, results.arguments(caseWith(lines), more)).assertSucceeded();
    return results.summary().getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name = 'box'~lower = [0.99, 0.2]~upper = [1.02, 0.8] | this is only 0.6 cells thick
          name = 'box'~lower = [0.99, 0]~upper = [1.015, 1] | this is only 0.5 cells thick
          name = 'box'~lower = [0, 0]~upper = [0.6, 0.03]~rotation = 30~shift = [0.7, 0.3] | cells thick
          name = 'ball'~centre = [1, 0.5]~radius = 0.02 | this is only 0.8 cells thick
          inside = 'abs(x - 1.004) - 0.015' | this is only 0.6 cells thick
          inside = 'min(hypot(x - 0.6, y - 0.5) - 0.2, max(abs(y - 0.51) - 0.02, abs(x - 1) - 0.4))' | a part of this near
          name = 'ball'~centre = [1, 0.34]~radius = 0.3 | a gap beside this near
          inside = 'max(abs(x - 1) - 0.2, 0.02 - abs(y - 0.5))' | is only 0.8 cells wide
          """)
  void whatIsTooThinDrawsAWarningWithCellsThatDo(String lines, String fragment) throws IOException {
    List<String> warnings = warningsOf(lines, 1);
    assertThat(warnings).singleElement().asString().contains("case.toml:8:", fragment);
    assertThat(warningsOf(lines, 4)).contains(warnings.getFirst());
    String cells = warnings.getFirst().replaceFirst(".* cells = (.*) would do\\.", "$1");
    assertThat(warningsOf(lines, 1, "grid.cells=" + cells)).isEmpty();
  }

  @Test
  void aFluxThatNoSurfaceCanTurnDrawsAWarning() throws IOException {
    String ball = "name = 'ball'~centre = [1, 0.5]~radius = 0.3";
    String law =
        "physics={name='equations', conserved=['u'], flux_x=['%s'], flux_y=[0], speed_x=%s, speed_y=0, diffusivity=[1]}";
    assertThat(warningsOf(ball, 1, law.formatted("u", 1), "initial={u=1}", "boundary.all=outflow"))
        .anyMatch(warning -> warning.contains("passes through its surface"));
    assertThat(warningsOf(ball, 1, law.formatted(0, 0), "initial={u=1}", "boundary.all=outflow"))
        .isEmpty();
  }

  @Test
  void aBodyThatAPeriodicSideCutsOffDrawsAWarningUntilItHasItsImage() throws IOException {
    String ball = "name = 'ball'~centre = [0.1, 0.5]~radius = 0.3";
    assertThat(warningsOf(ball, 1, "boundary.all=periodic"))
        .singleElement()
        .asString()
        .contains("cuts this off");
    assertThat(
            warningsOf(
                ball + "~[[obstacle]]~" + ball + "~shift = [2, 0]", 1, "boundary.all=periodic"))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name = 'ball'~centre = [1.01, 0.5]~radius = 0.226",
        "name = 'polygon'~points = [[0.2, 0.5], [1.8, 0.36], [1.8, 0.64]]",
        "inside = 'y - 0.05 * (x - 0.2)'",
        "name = 'box'~lower = [0.5, 0]~upper = [1, 0.5]~[[obstacle]]~name = 'box'~lower = [1, 0]~upper = [1.05, 0.5]"
      })
  void tipsRampsAndTouchingBodiesDrawNone(String lines) throws IOException {
    assertThat(warningsOf(lines, 1)).isEmpty();
  }
}
