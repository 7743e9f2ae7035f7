package kinetic.distribution.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.distribution.support.Picture;
import kinetic.distribution.support.Picture.Patch;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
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

  /** The colours in the middles of the quarters of a field that is constant on each, upwards. */
  private int[] colours(String options, double... values) throws IOException {
    String field =
        "initial.u=if(y < -1, %s, if(y < 0, %s, if(y < 1, %s, %s)))"
            .formatted(values[0], values[1], values[2], values[3]);
    Picture picture = draw("advection", options, field);
    // The panel starts 58 pixels down, and its middle is near the picture's.
    return IntStream.of(3, 2, 1, 0)
        .map(
            band ->
                picture.pixels()[(58 + 100 * band + 50) * picture.width() + picture.width() / 2])
        .toArray();
  }

  @Test
  void aFixedRangeGivesAValueOneColourInEveryFrame() throws IOException {
    int[] wide = colours(",range=[0,1]", -5, 0.25, 0.5, 7);

    assertThat(wide).startsWith(LOWEST).endsWith(HIGHEST);
    assertThat(colours(",range=[0,1]", 0.5, 0.25, 0.25, 0.5))
        .containsExactly(wide[2], wide[1], wide[1], wide[2]);
  }

  @Test
  void aLogarithmicScaleSpacesFactorsEvenly() throws IOException {
    assertThat(colours(",scale='log'", 1e-3, 1e-1, 1e4, -1)).isEqualTo(colours("", -3, -1, 4, -3));
  }

  @Test
  void aDivergingMapIsNeutralAtZero() throws IOException {
    int[] centred = colours(",map='diverging'", -4, 0, -1, 4);

    assertThat(centred).startsWith(0x3B4CC0).endsWith(0xB40426);
    // No one of 256 levels is in the very middle, where Moreland's map has 221 in each channel.
    assertThat(IntStream.of(0, 8, 16).map(shift -> centred[1] >> shift & 0xFF))
        .allSatisfy(channel -> assertThat(channel).isCloseTo(221, within(1)));
    assertThat(colours(",map='diverging'", -1, 0, -1, 4))
        .endsWith(centred[1], centred[2], centred[3]);
    assertThat(colours(",map='diverging',range=[-1,4]", -9, 0, -1, 9))
        .containsExactly(centred[2], centred[1], centred[2], centred[3]);
  }

  @Test
  void theLibraryWritesSeveralPicturesOfAFrame() throws IOException {
    String formats =
        "output.formats=['png', {name='png',variable='p'}, {name='png',variable='p',scale='log'},"
            + " {name='png',variable='rho',view='schlieren'}, {name='png',label='mine'}]";
    Cases.solve(Cases.example("sod-radial", "grid.cells=[8,8]", "time.end=0", formats))
        .writeFrame((name, content) -> content.writeToFile(folder.resolve(name)));

    assertThat(new Results(folder).names("frame"))
        .containsExactlyInAnyOrder(
            "frame-0000.all.png",
            "frame-0000.p.png",
            "frame-0000.p-2.png",
            "frame-0000.rho-schlieren.png",
            "frame-0000.mine.png");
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
          shu-osher     | view='error'      | needs an exact solution
          sod           | range=[1,1]       | a lower and a higher number
          sod           | range=[0,1],scale='log' | only numbers above 0
          sod           | label='../up'     | goes into file names
          sod           | label='a'},{name='png',label='A' | two pictures have the label A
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
