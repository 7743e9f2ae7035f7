package kinetic.distribution.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.distribution.support.Ranks;
import kinetic.distribution.support.Results;
import kinetic.support.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in the shapes that other programs write. A slash stands for the end of a line. */
class ForeignTableTest {
  private static final String FRAME = "frame-0000.csv";

  @TempDir Path folder;

  private String table(String text) throws IOException {
    return "file='" + Files.writeString(folder.resolve("table.txt"), text.replace("/", "\n")) + "'";
  }

  private Results run(String example, String cells, String assignment) {
    Results results = new Results(folder.resolve("out"));
    results
        .run(example, "grid.cells=" + cells, "time.end=0", assignment, "--overwrite")
        .assertSucceeded();
    return results;
  }

  private static List<String> warnings(Results results) throws IOException {
    return results.summary().getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "# time=0  variables=prim/# i  x1v  rho  press  vel1  vel2  vel3/02 0.25 1 3 2 0 0/03 0.75 4 6 5 0 0 | i vel2 vel3",
        "# x and rho at t = 0/#   x   rho   u   p/ 0.25 1 2 3/# half way/ 0.75 4 5 6 |",
        "% x\trho v\tp/0.25\t1 2 3/0.75 4\t5 6 |",
        "# x,rho,vx,p/0.25 1 2 3/0.75 4 5 6 |",
        "# x density velocity pressure/0.25,1,2,3/0.75,4,5,6 |",
        "x rho vx p e/0.25 1 2 3 9/0.75 4 5 6 nan | e",
        "x,rho,vx,p,P,u/0.25,1,2,3,0,0/0.75,4,5,6,0,0 | P u",
        "x,dens,u,v,w,prs/0.25,1,2,0,0,3/0.75,4,5,0,0,6 | v w",
        "x1,rho,vel0,vel1,p/0.25,1,2,0,3/0.75,4,5,0,6 | vel1",
        "rho,velocity:0,velocity:1,p,Points:0,Points:1/1,2,0,3,0.25,0/4,5,0,6,0.75,0 | velocity:1 Points:1",
        "Points_0,rho,velocity_X,velocity_Magnitude,p/0.25,1,2,2,3/0.75,4,5,5,6 | velocity_Magnitude"
      })
  void usualNamesAreTakenAndOtherColumnsNamed(String text, String unused) throws IOException {
    Results results = run("sod", "[2]", "initial={" + table(text) + "}");

    assertThat(results.file(FRAME)).hasContent("x,rho,vx,p\n0.25,1.0,2.0,3.0\n0.75,4.0,5.0,6.0\n");
    assertThat(
            warnings(results).stream()
                .filter(warning -> warning.contains("is not used"))
                .map(warning -> warning.split("\"", -1)[1])
                .collect(Collectors.joining(" ")))
        .isEqualTo(unused == null ? "" : unused);
  }

  @Test
  void aKeyMapsAnyNameAndUnitsDrawAWarning() throws IOException {
    String file = table("where;D;rho;mom;p (bar)/0.25;1;7;7;3/0.75;4;7;7;6");
    Results results = run("sod", "[2]", "initial={" + file + ",columns={x='where',rho='D',vx=''}}");

    assertThat(results.file(FRAME)).hasContent("x,rho,vx,p\n0.25,1.0,0.0,3.0\n0.75,4.0,0.0,6.0\n");
    assertThat(warnings(results)).anyMatch(warning -> warning.contains("units of p (bar) are not"));
    results
        .run("sod", "initial={" + file + ",columns={x='were'}}")
        .assertRefused(2, "Did you mean where?");
    results
        .run("sod", "initial={" + file + ",columns={rh='D'}}")
        .assertRefused(2, "Did you mean rho?");
  }

  @Test
  void anExactSolutionMayGiveSomeVariables() throws IOException {
    Results results = run("sod", "[2]", "exact." + table("x,density/0.25,1/0.75,0.625"));

    assertThat(results.summary().getAsJsonObject("errors").keySet()).containsExactly("rho");
    assertThat(results.column("history.csv", "error_max_rho")).containsExactly(0.5);
  }

  @Test
  void anExactVelocityThatIsTakenAsZeroDrawsAWarningUnlessTheCaseSaysSo() throws IOException {
    String file = table("x,rho,p/0.25,1,1/0.75,0.125,0.1");

    assertThat(warnings(run("sod", "[2]", "exact={" + file + "}")))
        .singleElement()
        .asString()
        .contains("no column for vx", "columns = { vx = \"\" }");
    assertThat(warnings(run("sod", "[2]", "exact={" + file + ",columns={vx=''}}"))).isEmpty();
  }

  @Test
  void anotherGridIsInterpolatedAlikeOnAnyRanks() throws IOException {
    StringBuilder text = new StringBuilder("x y rho u v p");
    for (double x : new double[] {1.5, -1, -0.9, 0.1}) {
      for (double y : new double[] {-1, 0.3, 0.35, 1}) {
        text.append("/%s %s %s %s %s 1".formatted(x, y, 4 + x + x * y, y, -x));
      }
    }
    String initial = "initial={" + table(text.toString()) + "}";
    Results results = run("sod-radial", "[17,16]", initial);
    Results split = new Results(folder.resolve("split"));
    Ranks.kinetic(
            4,
            split.arguments(Cases.file("sod-radial"), "grid.cells=[17,16]", "time.end=0", initial))
        .assertSucceeded();

    double[] x = results.column(FRAME, "x");
    double[] y = results.column(FRAME, "y");
    assertThat(results.column(FRAME, "rho"))
        .containsExactly(
            IntStream.range(0, x.length).mapToDouble(n -> 4 + x[n] + x[n] * y[n]).toArray(),
            within(1e-14));
    assertThat(results.column(FRAME, "vx")).containsExactly(y, within(1e-15));
    assertThat(results.column(FRAME, "p")).containsOnly(1.0);
    assertThat(warnings(results))
        .singleElement()
        .asString()
        .contains("4 x 4 points", "interpolated");
    split.assertSameFramesAs(results);
  }

  @Test
  void aHeaderThatDoesNotFitItsRowsIsNamed() throws IOException {
    new Results(folder.resolve("out"))
        .run("sod", "grid.cells=[2]", "exact={" + table("# i x rho/1 0.25 1 7/2 0.75 1 7") + "}")
        .assertRefused(2, "line 1 names some variables");
  }

  /** On nine cells, every row is at a centre, as in a file that has lost some. */
  @ParameterizedTest
  @CsvSource({"2", "9", "100"})
  void aJumpGainsNoExtremum(int cells) throws IOException {
    String file = table("x,rho,p/0.1666667,1,1/0.5,1e-30,1/0.8333333,1e-30,1");
    double[] rho = run("sod", "[" + cells + "]", "initial={" + file + "}").column(FRAME, "rho");

    assertThat(Arrays.stream(rho).map(value -> -value).toArray()).isSorted().endsWith(-1e-30);
    assertThat(rho[0]).isBetween(0.7, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sod | [4] | x,rho,p/0.125,1,1/0.375,1,1/0.875,1,1 | none is for x = 0.625",
        "sod | [4] | x,rho,p/0.125,1,1/0.375,1,1/0.625,1,1 | none is for x = 0.875",
        "sod | [4] | x;rho;p/0;1;1/1,000;1;1 | thousands separator",
        "sod-radial | [4,4] | x,y,rho,p/-1,-1,1,1/1,1,1,1/1,-1,1,1 | 3 rows for 2 x 2 different"
      })
  void lostRowsAreNotInterpolatedOver(String example, String cells, String text, String cause)
      throws IOException {
    new Results(folder.resolve("out"))
        .run(example, "grid.cells=" + cells, "initial={" + table(text) + "}")
        .assertRefused(2, cause);
  }
}
