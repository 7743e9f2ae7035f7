package kinetic.distribution.study;

import static kinetic.distribution.support.Outcome.kinetic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Picture;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest {
  private static final String TABLE = "convergence.csv";

  @TempDir Path folder;

  private Results results() {
    return new Results(folder.resolve("out"));
  }

  private Outcome study(Object... words) {
    return kinetic(Stream.concat(Stream.of(words), Stream.of("--out", results().path())).toArray());
  }

  @Test
  void convergeGivesThePapersFourthOrderTable() throws IOException {
    Outcome outcome =
        study("converge", Cases.file("advection"), "--cells", "40,20,80").assertSucceeded();

    double[] paper = {4.1702e-1, 2.9212e-2, 1.7850e-3};
    for (int row = 0; row < paper.length; row++) {
      assertThat(results().column(TABLE, "max")[row]).isCloseTo(paper[row], withinPercentage(5.1));
    }
    assertThat(results().column(TABLE, "max_order")[2]).isCloseTo(4, within(0.05));
    assertThat(outcome.out()).containsSubsequence("Error in u", "20 x 20", "40 x 40", "80 x 80");
    Picture plot = new Picture(results().file("convergence.png"));
    assertThat(plot.patch(colour -> colour == 0x009E73, 0, plot.width()).height())
        .isGreaterThan(200);
  }

  @ParameterizedTest
  @CsvSource({"3, '32,64,128'", "5, '32,64,128'", "5, '30,70,100'", "7, '32,48,96'"})
  void withoutAnExactSolutionGridsAreComparedWithEachOther(int order, String cells)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("wave.toml"),
            """
            physics = { name = "advection", velocity = [1, 0.5] }
            grid = { lower = [0, 0], upper = [1, 2], cells = [2, 1] }
            initial = { u = "sin(2 * pi * x + pi * y)" }
            boundary = { all = "periodic" }
            scheme = { stencil.order = %s, integrator.order = 8, stabilisers = [] }
            time = { end = 0.3 }
            """
                .formatted(order));

    assertThat(study("converge", file, "--cells", cells).assertSucceeded().out())
        .contains("next grid");
    assertThat(results().column(TABLE, "mean_order")).hasSize(2);
    assertThat(results().column(TABLE, "mean_order")[1]).isCloseTo(order, within(0.15));
  }

  /** A jump costs a scheme of any order an error in proportion to the cell size, or nearly. */
  @ParameterizedTest
  @CsvSource({"relaxation", "one-step"})
  void aTubeConvergesToItsExactSolutionWithEitherMethod(String method) throws IOException {
    Outcome outcome =
        study("converge", Cases.file("sod"), "--cells=50,200", "--set=scheme.method=" + method);

    assertThat(outcome.assertSucceeded().out())
        .contains("Error in rho")
        .doesNotContain("next grid");
    assertThat(results().column(TABLE, "mean_order")[1]).isBetween(0.75, 1.25);
  }

  @Test
  void convergeRefusesWhatItCannotDoAndKeepsARunsResults() {
    Path sod = Cases.file("sod");
    study("converge", sod, "--cells", "20,20").assertRefused(2, "two or more");
    study("converge", sod, "--cells", "0,20").assertRefused(2, "from 1 up");
    study("converge", Cases.file("vortex"), "--cells", "20,2000000").assertRefused(2, "memory");
    results().run("sod", "grid.cells=[20]").assertSucceeded();
    study("converge", sod, "--cells", "10,20").assertRefused(2, "different case");
  }

  @Test
  void stabilityTabulatesTheLimits() throws IOException {
    assertThat(study("stability").assertSucceeded().out())
        .contains(
            "DeC(1, 1)  1.00  0.00",
            "DeC(2, 3)  1.00  0.49  1.22  0.69  1.34  0.80  1.24  0.88  1.15",
            "DeC(4, 4)  1.39  0.69  1.74  1.04  1.73  1.19  1.68  1.25  1.59");
    assertThat(results().file("stability.png")).isNotEmptyFile();
  }

  /** With one correction and stencil 1, G = 1 - z, and the modes lie on the edge of that disc. */
  @Test
  void thePlotOfEulersMethodIsADisc() throws IOException {
    Outcome outcome =
        study(
            "stability",
            Cases.file("sod"),
            "--set=scheme.integrator.order=1",
            "--set=scheme.stencil.order=1");

    assertThat(outcome.assertSucceeded().out()).contains("stable up to cfl 1.");
    Picture plot = new Picture(results().file("stability.png"));
    Picture.Patch modes = plot.patch(colour -> colour == 0xD55E00, 0, plot.width());
    assertThat(modes.width()).isCloseTo(modes.height(), within(2));
    Picture.Patch region =
        plot.patch(
            colour -> (colour >> 16) != (colour & 0xFF), 0, modes.left() + modes.width() + 20);
    assertThat((double) region.pixels())
        .isCloseTo(Math.PI / 4 * modes.width() * modes.width(), withinPercentage(5));
  }

  @Test
  void aPairThatIsNeverStableIsSaidToBeSo() {
    assertThat(study("stability", Cases.file("sod"), "--set=scheme.integrator.order=1").out())
        .contains("unstable at any cfl");
    study("stability", Cases.file("sod"), "--set=scheme.cfl=-1").assertRefused(2, "scheme.cfl");
    study("stability", Cases.file("sod"), "--set=scheme.method=one-step")
        .assertRefused(2, "no stencil and integrator", "stable up to cfl 1.");
    study("stability", "--set=scheme.cfl=1").assertRefused(2, "Name a case file");
  }
}
