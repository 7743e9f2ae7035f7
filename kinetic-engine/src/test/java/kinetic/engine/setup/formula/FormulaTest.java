package kinetic.engine.setup.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kinetic.api.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final Scope SCOPE =
      new Scope(Map.of("r", "hypot(x, y)", "twice", "2 * r", "a", "b", "b", "a + 1"), 2, List.of());

  /** Points at x = i, y = 4 and t = 0.5. */
  private static final Points ROW =
      new Points() {
        @Override
        public double[] coordinate(int axis) {
          return IntStream.range(0, 400).mapToDouble(i -> axis == 0 ? i : 4).toArray();
        }

        @Override
        public double time() {
          return 0.5;
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-x^2; -9",
        "2^3^2; 512",
        "2^-1; 0.5",
        "x**2; 9",
        "1 - 2 - 3; -4",
        "8 / 4 / 2; 1",
        "1 + 2 * x; 7",
        "(1 + 2) * x; 9",
        "1/2; 0.5",
        ".5e1 + 1.; 6",
        "t * y; 2",
        "twice; 10",
        "cos(pi); -1",
        "min(y, 7, x); 3",
        "mod(-1, x); 2",
        "round(-2.5); -3",
        "x < y and not y < 1; 1",
        "1 or 1 and 0; 1",
        "1 < x < 2; 0",
        "1 < x <= 3; 1",
        "x == 3; 1",
        "x != 3; 0",
        "if(x > 1, 8, sqrt(-1)); 8",
        "atan2(0, -1) / pi; 1",
        "log(exp(2)); 2",
        "\u2212x; -3"
      })
  void formulasMeanWhatTheyDoInMathematics(String formula, double expected) {
    double[] values = new double[4];
    Program.parse(formula, SCOPE).newEvaluator().evaluate(ROW, values, 3, 4);

    assertThat(values).containsExactly(new double[] {0, 0, 0, expected}, within(1e-15));
  }

  @Test
  void randomNumbersAreUniformAndIndependentOfNeighboursAndOtherSeeds() {
    double[][] draws = new double[100][400];
    for (int seed = 0; seed < draws.length; seed++) {
      Program.parse("random(" + seed + ")", SCOPE)
          .newEvaluator()
          .evaluate(ROW, draws[seed], 0, 400);
    }
    int[][] withNextCell = new int[4][4];
    int[][] withNextSeed = new int[4][4];
    for (int seed = 1; seed < draws.length; seed++) {
      for (int i = 1; i < 400; i++) {
        int quarter = (int) Math.floor(4 * draws[seed][i]);
        withNextCell[(int) Math.floor(4 * draws[seed][i - 1])][quarter]++;
        withNextSeed[(int) Math.floor(4 * draws[seed - 1][i])][quarter]++;
      }
    }

    // Each of the 16 pairs is expected 99 * 399 / 16 times, with a standard deviation of about 50.
    for (int[][] counts : List.of(withNextCell, withNextSeed)) {
      assertThat(Arrays.stream(counts).flatMapToInt(Arrays::stream))
          .allSatisfy(count -> assertThat(count).isCloseTo(2469, within(200)));
    }
  }

  @Test
  void longRowsAreEvaluatedWhole() {
    double[] values = new double[400];
    Program.parse("x / 2", SCOPE).newEvaluator().evaluate(ROW, values, 0, 400);

    assertThat(values).isEqualTo(IntStream.range(0, 400).mapToDouble(i -> i / 2.0).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "sinn(x); Did you mean sin?",
        "twise; Did you mean twice?",
        "z; z is not known",
        "2 x; expected an operator at character 3",
        "(x; ends where",
        "x && y; Write \"and\"",
        "x = 1; Write ==",
        "0,5; with a point",
        "if(x, 1); takes 3 arguments, not 2",
        "sin; Write sin(...)",
        "r(2); Write r * (...)",
        "a; needs a itself, through b",
        "b; needs a itself, through b",
        "ddx(x); only in [derived] and [integrals]",
        "random; Write random(...)",
        "random(1, 2); takes 1 argument, not 2",
        "System.exit(0); System is not known"
      })
  void faultsAreExplained(String formula, String explanation) {
    assertThatThrownBy(() -> Program.parse(formula, SCOPE))
        .isInstanceOf(FormulaException.class)
        .hasMessageContaining(explanation);
  }

  @Test
  void definitionsThatDoubleEachOtherStaySmall() {
    Map<String, String> definitions = new HashMap<>(Map.of("d0", "x"));
    IntStream.rangeClosed(1, 60)
        .forEach(n -> definitions.put("d" + n, "d%s + d%s".formatted(n - 1, n - 1)));
    double[] values = new double[2];
    Program.parse("d60", new Scope(definitions, 1, List.of()))
        .newEvaluator()
        .evaluate(ROW, values, 1, 2);

    assertThat(values[1]).isEqualTo(0x1p60);
  }
}
