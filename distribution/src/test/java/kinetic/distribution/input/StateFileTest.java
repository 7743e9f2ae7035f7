package kinetic.distribution.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import kinetic.distribution.support.Outcome;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a slash stands for the end of a line. */
class StateFileTest {
  private static final String FRAME = "x,rho,vx,p\n0.25,1.5,0.0,1000.0\n0.75,0.125,0.0,0.001\n";

  @TempDir Path folder;

  private Results results() {
    return new Results(folder.resolve("out"));
  }

  private Outcome start(String text, String encoding, String... more) throws IOException {
    Files.writeString(
        folder.resolve("state.csv"), text.replace("/", "\r\n"), Charset.forName(encoding));
    Path file =
        Files.writeString(
            folder.resolve("tube.toml"),
            """
            physics.name = "euler"
            grid = { lower = [0], upper = [1], cells = [2] }
            initial.file = "state.csv"
            boundary.all = "wall"
            time.end = 0
            """);
    return results().run(file, more);
  }

  @Test
  void ourOwnFrameIsReadExactly() throws IOException {
    Results first = new Results(folder.resolve("first"));
    first.run("sod-spherical", "grid.cells=[7,6,5]", "initial.vy=x + z").assertSucceeded();
    Path file = Files.copy(first.file("case.toml"), folder.resolve("next.toml"));
    results().run(file, "initial={file='first/frame-0001.csv'}").assertSucceeded();
    Results again = new Results(folder.resolve("again"));
    again.run(results().file("case.toml")).assertSucceeded();

    assertThat(results().file("frame-0000.csv"))
        .hasSameBinaryContentAs(first.file("frame-0001.csv"));
    assertThat(results().column("history.csv", "total_energy")[0])
        .isCloseTo(
            first
                .summary()
                .getAsJsonObject("totals")
                .getAsJsonObject("end")
                .get("energy")
                .getAsDouble(),
            within(1e-12));
    again.assertSameFramesAs(results());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x;rho;vx;p/0,25;1,5;0;1000/0,75;0,125;0;1E-03",
        "sep=;/Rohr 3 \"kalt\", rho und p;;;//X;Rho;VX;P;/;;;/0,25;1,5;0;1000;/;;;/0,75;0,125;0;0,001;//",
        "p,rho,x/.001,0.125,0.75/1e3,1.5,0.25",
        "\"x\",\"rho\",\"p\"/\"0,25\",\"1,5\",\"1000\"/\"0,75\",\"0,125\",\"0,001\"",
        "x\trho\tp/0.25\t1.5\t1000/0.75\t0.125\t0.001",
        " x , rho , p / 0.25 , +1.5\u00a0, 1000 / 0.75 , 0.125 , 1.0D-3 ",
        "# x rho p/  0.25  1.5 1000/  0.75  0.125 0.001",
        ",x,rho,p/0,0.251,1.5,1000/1,0.749,0.125,0.001",
        "x,rho,p/m,-,[Pa]/0.25,1.5,1000/0.75,0.125,0.001",
        "x rho p/m - Pa/#NOTE! a comment/0.25 1.5 1000/0.75 0.125 0.001",
        "x,rho,vx,p,note/0.25,1.5,0,1000,\"left, dense\"/0.75,0.125,0,0.001"
      })
  void aSpreadsheetsFormsGiveTheSameState(String text) throws IOException {
    start(text, "UTF-8").assertSucceeded();

    assertThat(results().file("frame-0000.csv")).hasContent(FRAME);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void everyUsualEncodingIsRead(String encoding, boolean marked) throws IOException {
    start((marked ? "\uFEFF" : "") + FRAME.replace("1.5", "1.5\u00a0"), encoding).assertSucceeded();

    assertThat(results().file("frame-0000.csv")).hasContent(FRAME);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,rho,p/0.25,1,1                     | 1 rows, but the grid has 2 cells; none is for x = 0.75
          x,rho,p/0.25,1,1//0.25,1,1/0.75,1,1  | in line 4, this is the second row for x = 0.25
          x,rho,p/0,1,1/0.4,1,1                | x from 0 to 0.4, which does not cover the cell centres from 0.25 to 0.75
          x,y,rho,p/0,0,1,1/0,1,1,1/1,0,1,1    | no more dimensions than the grid
          x,rho,pp/0.25,1,1/0.75,1,1           | no column p. If "pp" is it, add columns = { p = "pp" }
          x,rho,mom,p/0.25,1,1,1/0.75,1,1,1    | if it is zero, columns = { vx = "" }
          x,rho,u,v,p/0.25,1,1,1,1             | both "u" and "v" could be vx
          x,dens,density,p/0.25,1,1,1          | both "dens" and "density" could be rho
          x rho p/0.25 1 1/0.75 1              | in line 3, there are fewer values
          rho,p/1,1/1,1                        | no column x
          x,rho,rho,p/0.25,1,1,1               | two columns are called rho
          0.25,1,0,1/0.75,1,0,1                | is a header
          x,rho,p/0,25,1,5,1/0,75,1,5,1        | With decimal commas, separate the columns by semicolons
          x;rho;p/0,25;1;1.000/0,75;1;1        | both "0,25" and "1.000"
          x;rho;p/0,25;1;1.000,5/0,75;1;1      | without thousands separators
          x;rho;p/25e-2;1;1,000/75e-2;1;1      | could have a decimal mark or a thousands separator
          x,rho,p/0.25,,1/0.75,1,1             | in line 2, rho is empty
          x,rho,p/0.25,NaN,1/0.75,1,1          | rho is "NaN"
          x,rho,p/0,1,1/#REF!,1,1/1,1,1        | in line 4, a row above it starts with the error #REF!
          x;rho;p/0;1;1/1;1;1/#NAME?;1;1       | a row below it starts with the error #NAME?
          /                                    | the file is empty
          x,rho,p/0.25,1e999,1/0.75,1,1        | too large
          x,rho,p/0.25,1,1/0.75,1,-2           | p is -2 at x = 0.75
          x,rho,p/0.25,"1,1/0.75,1,1           | not CSV
          """)
  void whatIsAmbiguousOrDoesNotFitIsRefusedWithItsCause(String text, String cause)
      throws IOException {
    start(text, "UTF-8").assertRefused(2, "tube.toml:3: initial", cause);
  }

  @Test
  void aChangedFileIsADifferentCaseAndAMovedOneIsNot() throws IOException {
    start(FRAME, "UTF-8").assertSucceeded();
    String changed = FRAME.replace("1.5", "1.6");

    start(changed, "UTF-8").assertRefused(2, "different case");
    start(changed, "UTF-8", "--resume").assertRefused(2, "initial.file is ", "CRC-32");
    Files.writeString(folder.resolve("moved.csv"), FRAME);
    start("", "UTF-8", "--resume", "initial.file=moved.csv", "time.end=0.001").assertSucceeded();
  }

  @Test
  void aRadialProfileIsInterpolatedAndItsVelocityPointsOutward() throws IOException {
    String profile = "r;rho;v;p/4;9;8;1/0;1;0;1";
    String[] plane = {"initial.name=radial", "grid={lower=[-1,-2],upper=[3,1],cells=[5,4]}"};
    start(profile, "UTF-8", plane).assertSucceeded();

    double[] x = results().column("frame-0000.csv", "x");
    double[] y = results().column("frame-0000.csv", "y");
    for (int cell = 0; cell < x.length; cell++) {
      assertThat(results().column("frame-0000.csv", "rho")[cell])
          .isCloseTo(1 + 2 * Math.hypot(x[cell], y[cell]), within(1e-14));
      assertThat(results().column("frame-0000.csv", "vy")[cell])
          .isCloseTo(2 * y[cell], within(1e-14));
    }
    start(profile.replace("/4;", "/3;"), "UTF-8", plane).assertRefused(2, "has to reach r = 3.066");
  }

  @Test
  void aRunNeverReplacesItsOwnInput() throws IOException {
    start(FRAME, "UTF-8").assertSucceeded();

    start("", "UTF-8", "initial.file=out\\frame-0000.csv", "--overwrite")
        .assertRefused(2, "would replace");
    assertThat(results().file("frame-0000.csv")).hasContent(FRAME);
  }

  @Test
  void aMissingFileAndAMisspeltKeyAreNamed() {
    results()
        .run("sod", "initial={file='none.csv'}")
        .assertRefused(2, Cases.file("sod").resolveSibling("none.csv").toString());
    assertThat(results().run("sod", "initial={fiel='none.csv'}").err())
        .contains("Did you mean file?");
  }
}
