package kinetic.distribution.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import kinetic.distribution.support.Picture;
import kinetic.distribution.support.Picture.Patch;
import kinetic.distribution.support.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PngWriterTest {
  private static final int LOWEST = 0x440154;
  private static final int HIGHEST = 0xFDE725;
  private static final int SIZE = 400;

  @TempDir Path folder;

  private Picture draw(String example, String options, String... changes) throws IOException {
    Results results = new Results(folder);
    Stream<String> usual =
        Stream.of(
            "time.end=0", "--overwrite", "output.formats=[{name='png',size=400" + options + "}]");
    results
        .run(example, Stream.concat(usual, Stream.of(changes)).toArray(String[]::new))
        .assertSucceeded();
    return new Picture(results.file("frame-0000.png"));
  }

  /** The pixels of a colour in the first panel, without its colour bar. */
  private static Patch inPanel(Picture picture, int colour, int left) {
    return picture.patch(each -> each == colour, left, left + SIZE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[8,20]", "[1600,800]"})
  void aMapHasTheTrueAspectRatioAndYRunsUp(String cells) throws IOException {
    Picture picture =
        draw(
            "advection",
            "",
            "grid.lower=[0,0]",
            "grid.upper=[4,1]",
            "grid.cells=" + cells,
            "initial.u=x > 3 and y > 0.75");

    Patch all = picture.patch(colour -> colour == LOWEST, 0, picture.width());
    Patch low = inPanel(picture, LOWEST, all.left());
    assertThat(low.pixels()).isEqualTo(400 * 100 - 100 * 25);
    assertThat(inPanel(picture, HIGHEST, all.left()))
        .isEqualTo(new Patch(low.left() + 300, low.top(), 100, 25, 100 * 25));
    Patch barTop =
        picture.patch(
            colour -> (colour >> 16) > 0xF0 && (colour & 0xFF) < 0x40,
            all.left() + SIZE,
            picture.width());
    assertThat(barTop.top()).isEqualTo(low.top());
    assertThat(picture.patch(colour -> colour < 0x808080, 0, all.left() - 6).pixels())
        .as("the ink of the labels")
        .isGreaterThan(20);
  }

  @Test
  void slicesCutThroughThePointThatIsAskedFor() throws IOException {
    String[] box = {
      "grid.lower=[0,0,0]",
      "grid.upper=[4,2,1]",
      "grid.cells=[8,4,10]",
      "initial.rho=1 + (x > 3 and y < 1 and z > 0.8)"
    };
    Picture picture = draw("sod-spherical", ",variable='rho',through=[3.7,0.2,0.85]", box);

    int left = picture.patch(colour -> colour == LOWEST, 0, picture.width()).left();
    assertThat(inPanel(picture, HIGHEST, left).pixels()).isEqualTo(100 * 100);
    // The three cuts through the block, and a few pixels at the tops of the colour bars.
    assertThat(picture.patch(colour -> colour == HIGHEST, 0, picture.width()).pixels())
        .isCloseTo(100 * 100 + 100 * 20 + 100 * 20, within(50L));
  }

  @Test
  void aSchlierenPictureIsDarkAtTheJump() throws IOException {
    Picture picture =
        draw("advection", ",view='schlieren'", "grid.cells=[40,40]", "initial.u=x > 0");

    Patch dark = picture.patch(colour -> colour == 0, 0, SIZE);
    assertThat(dark.width()).isEqualTo(20);
    assertThat(dark.pixels()).isEqualTo(20 * SIZE);
  }

  @Test
  void theErrorViewIsRedWhereTheValueIsTooHigh() throws IOException {
    Picture picture =
        draw("advection", ",view='error'", "initial.u=1", "exact.u=1 - (y > 1) + (y < 0)");

    Patch red = picture.patch(colour -> colour == 0xB40426, 0, SIZE);
    Patch blue = picture.patch(colour -> colour == 0x3B4CC0, 0, SIZE);
    assertThat(red.height()).isEqualTo(100);
    assertThat(blue.top()).isEqualTo(red.top() + 200);
  }

  @Test
  void aLinePlotShowsTheExactSolutionBesideTheComputedOne() throws IOException {
    Picture picture = draw("sod", ",variable='rho'", "initial.rho=1", "exact.rho=1 + x");

    Patch computed = picture.patch(colour -> colour == 0x0072B2, 0, SIZE);
    Patch exact =
        picture.patch(
            colour -> colour < 0x111111 && (colour & 0xFF) < 0x11, 0, SIZE + computed.left());
    assertThat(computed.height()).isLessThan(3);
    assertThat(exact.top() + exact.height()).isCloseTo(computed.top(), within(6));
    assertThat(exact.height()).isGreaterThan(130);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sod           | variable='rh'     | Did you mean rho?
          sod           | view='schlieren'  | 2 or 3 dimensions
          sod           | view='error'      | needs an exact solution
          sod-spherical | through=[0,0,7]   | z = 7, which is outside
          sod-spherical | size=4000         | 50 million pixels
          """)
  void anImpossiblePictureIsRefusedBeforeAnythingIsWritten(
      String example, String option, String cause) {
    Results results = new Results(folder.resolve("out"));

    results.run(example, "output.formats=[{name='png'," + option + "}]").assertRefused(2, cause);
    assertThat(results.path()).doesNotExist();
  }
}
