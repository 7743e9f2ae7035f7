package kinetic.distribution.input;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kinetic.distribution.support.Results;
import kinetic.distribution.support.Stl;
import kinetic.engine.Case;
import kinetic.engine.Simulation;
import kinetic.engine.failure.InvalidCaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outlines and STL surfaces, as other programs write them. */
class ShapeFileTest {
  private static final String CASE =
      """
      physics.name = "euler"
      initial = { rho = 1, p = 1 }
      boundary.all = "wall"
      time.end = 0.01
      """;
  private static final String PLANE =
      "grid = { lower = [-0.11, -0.31], upper = [1.1, 0.3], cells = [24, 24] }\nobstacle = { name = 'polygon', file = 'shape' }";
  private static final String SPACE =
      "grid = { lower = [-0.2, -0.2, -0.2], upper = [1, 1, 1], cells = [12, 12, 12] }\nobstacle = { name = 'stl', file = 'shape' }";

  @TempDir Path folder;

  private Path caseWith(String tables, byte[] shape) throws IOException {
    Files.write(folder.resolve("shape"), shape);
    return Files.writeString(folder.resolve("case.toml"), CASE + tables);
  }

  private static double[] solidOf(Path file) {
    try (Simulation simulation = Simulation.of(Case.read(file))) {
      return simulation.field("solid");
    }
  }

  private static void assertRefused(Path file, String... fragments) {
    assertThatThrownBy(() -> solidOf(file))
        .isInstanceOf(InvalidCaseException.class)
        .hasMessageContaining("case.toml:6: obstacle.file = \"shape\": ")
        .hasMessageContainingAll(fragments);
  }

  /** A tilde starts a new line. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "KITE 12.5%~1.0 0.0~0.3 0.2~0.0 0.0~0.3 -.1~1.0 0.0~",
        "0012~1 1e-5~0.3 0.2~0 0~0.3 -0.1~1 -1e-5~~26 nov 2005~by A. N. Other",
        "63 215 kite~1 0~0.3 -0.1~0 0~0.3 0.2",
        "KITE~3.  3.~~0.0 0.0~0.3 0.2~1.0 0.0~~0.0 0.0~0.3 -0.1~1.0 0.0",
        "Upper~0 0~0.3 0.2~1 0~Lower~0 0~0.3 -0.1~1 0",
        "KITE~-2.0 3.0 -2.5 3.5~1.0 ......~1.0 (0.0)~0.3 0.2~0 0~0.3 -0.1",
        "(1,0)~(0.3,0.2)~(0,0)~(0.3,-0.1)",
        "4~1\t0\t0~0.3\t0.2\t0~0\t0\t0~0.3\t-0.1\t0",
        "\uFEFF\"y (m)\";\"x (m)\"\r~0;1\r~0,2;0,3\r~0;0\r~-0,1;0,3\r~;",
        ",x,y~0,1,0~1,0.3,0.2~2,0,0~3,0.3,-0.1",
        "# a comment~side,x,y~tail,1,0~top,0.3,0.2~nose,0,0~keel,0.3,-0.1",
        "Name,KITE~Chord(mm),1~,~Airfoil surface,~X(mm),Y(mm)~1,0~0.3,0.2~0,0~0.3,-0.1~,~Camber line,~X(mm),Y(mm)~0,0~1,0"
      })
  void everyFormOfAnOutlineGivesTheSameSolid(String text) throws IOException {
    double[] found = solidOf(caseWith(PLANE, text.replace('~', '\n').getBytes(UTF_8)));
    String points = "points = [[0, 0], [0.3, -0.1], [1, 0], [0.3, 0.2]]";
    assertThat(found)
        .isEqualTo(solidOf(caseWith(PLANE.replace("file = 'shape'", points), new byte[0])));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0~1 0.2~1 -0.2~0 0.2 | crosses itself: the edge from (0, 0) to (1, 0.2)
          KITE | has no points
          0 0~1 0~1 0 | at least 3 different points
          1 0~0.3 O.2~0 0~0.3 -0.1 | in line 2, a coordinate is "O.2"
          x,y~n/a,0~0.3,0.2~0,0~0.3,-0.1 | in line 2, a coordinate is "n/a"
          1,0~0.3,0.2~0,0~0.3,(0.1)~0.6,(0.05) | in line 5, a coordinate is (0.05)
          1 0~0.3~0 0~0.3 -0.1 | line 2 has 1 number
          1 0 1~0.3 0.2 5~0 0 2 | unclear which are x and y
          1 0~0.3 0.2~0 0~FLAP~2 0~2 1~3 0 | go on after "FLAP" in line 4
          1 0~0.3 0.2~0 0~999.0 999.0~2 0 | line 4 starts another element
          KITE~9. 9.~0 0~0.3 0.2~1 0~0 0~0.1 -0.05~0.3 -0.1 | announces 9 and 9 points, and the file has 6
          """)
  void aBadOutlineIsRefused(String text, String message) throws IOException {
    assertRefused(caseWith(PLANE, text.replace('~', '\n').getBytes(UTF_8)), message);
  }

  @Test
  void everyFormOfStlGivesTheSameSolid() throws IOException {
    String text = Stl.text(4);
    double[] expected =
        IntStream.range(0, 12 * 12 * 12)
            .mapToObj(n -> new int[] {n % 12 - 2, n / 12 % 12 - 2, n / 144 - 2})
            .mapToDouble(
                cell ->
                    Arrays.stream(cell).allMatch(i -> i >= 0)
                            && Arrays.stream(cell).sum() + 1.5 < 10
                        ? 1
                        : 0)
            .toArray();
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.toUpperCase(Locale.ROOT).replace("\n", "\r\n\t").getBytes(UTF_16),
            text.replace("normal 0 0 0", "normal -1.#IND nan 0").getBytes(UTF_8),
            text.replaceFirst("endfacet", "endfacet\nendsolid\nsolid second").getBytes(UTF_8),
            Stl.binary("", 4),
            Stl.binary("solid in binary", 4),
            Stl.binary("streamed", 0),
            Arrays.copyOf(Stl.binary("solid, padded", 4), 512))) {
      assertThat(solidOf(caseWith(SPACE, bytes))).isEqualTo(expected);
    }
  }

  @Test
  void stlThatIsCutAnywhereIsRefused() throws IOException {
    byte[] text = Stl.text(4).getBytes(UTF_8);
    for (int length = 5; length < text.length - 20; length += 23) {
      assertRefused(caseWith(SPACE, Arrays.copyOf(text, length)), "cut short");
    }
    for (int length : new int[] {40, 84, 134, 283}) {
      assertRefused(caseWith(SPACE, Arrays.copyOf(Stl.binary("solid", 4), length)), "cut short");
    }
  }

  @Test
  void otherBadStlIsRefused() throws IOException {
    assertRefused(caseWith(SPACE, Stl.text(3).getBytes(UTF_8)), "not closed", "3 edges");
    assertRefused(caseWith(SPACE, Stl.text(0).getBytes(UTF_8)), "no triangles");
    assertRefused(caseWith(SPACE, new byte[0]), "empty");
    assertRefused(caseWith(SPACE, "v 0 0 0\n".getBytes(UTF_8)), "not an STL file");
    assertRefused(
        caseWith(SPACE, Stl.text(4).replaceFirst("1\\.0", "NaN").getBytes(UTF_8)),
        "line 5 has \"NaN\"");
    assertRefused(caseWith(SPACE, Stl.binary("", -1)), "announces 4294967295 triangles");
  }

  @ParameterizedTest
  @CsvSource({
    "false, 17000000, 16 MiB",
    "true, 3000000000, 2 GiB",
    "true, 250000134, '5,000,000 triangles'"
  })
  void aFilePastItsLimitIsRefused(boolean stl, long size, String limit) throws IOException {
    Path file = caseWith(stl ? SPACE : PLANE, Stl.binary("", 5_000_001));
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("shape").toFile(), "rw")) {
      sparse.setLength(size);
    }
    assertRefused(file, "at most " + limit);
  }

  @Test
  void aRunResumesOnlyWithTheSameShape() throws IOException {
    Path file = caseWith(PLANE, "1 0\n0 0.2\n0 -0.2".getBytes(UTF_8));
    Results results = new Results(folder.resolve("out"));
    results.run(file).assertSucceeded();
    results.run(results.file("case.toml"), "--resume", "time.end=0.02").assertSucceeded();
    Files.writeString(folder.resolve("shape"), "1 0\n0 0.2\n0 -0.1");
    results.run(file, "--resume", "time.end=0.03").assertRefused(2, "obstacle");
  }
}
