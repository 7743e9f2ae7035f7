package kinetic.engine.setup.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JointFormulasTest {
  private static final Scope SCOPE = new Scope(Map.of("r", "x + 1"), 3, List.of("a", "b"));
  private static final double[] VALUES = {
    0, -0.0, 1, -1, 0.3, -2.5, 2, 1e300, Double.NEGATIVE_INFINITY, Double.NaN
  };

  private static JointFormulas join(String... formulas) {
    return JointFormulas.of(Arrays.stream(formulas).map(f -> Program.parse(f, SCOPE)).toList());
  }

  private static double[] at(JointFormulas formulas, int count, double a, double b) {
    double[][] results = new double[count][1];
    formulas.newFunction().write(new double[][] {{a}, {b}}, results, 0, 1);
    return Arrays.stream(results).mapToDouble(row -> row[0]).toArray();
  }

  @ParameterizedTest
  @EnumSource(Operator.class)
  void theLoopHasTheBitsOfEachOperatorAndKeepsToItsRange(Operator operator) {
    int count = VALUES.length;
    double[][] rows = new double[3][count * count * count + 2];
    Arrays.setAll(rows[0], i -> VALUES[i % count]);
    Arrays.setAll(rows[1], i -> VALUES[i / count % count]);
    Arrays.setAll(rows[2], i -> VALUES[i / count / count % count]);
    List<Instruction> steps =
        List.of(
            new Instruction.Variable(0),
            new Instruction.Variable(1),
            new Instruction.Variable(2),
            new Instruction.Apply(operator, 0, 1, 2));
    double[] expected = new double[rows[0].length];
    int end = expected.length - 1;
    for (int i = 1; i < end; i++) {
      expected[i] = operator.apply(rows[0][i], rows[1][i], rows[2][i]);
    }

    double[][] results = new double[1][expected.length];
    LoopWriter.load(steps, List.of(3)).write(rows, results, 1, end);

    assertThat(Arrays.mismatch(results[0], expected)).isEqualTo(-1);
  }

  @Test
  void formulasShareTermsAndKeepTheirOrder() {
    assertThat(at(join("b", "a / b + 1", "7", "a / b * a", "b"), 5, 6, 3))
        .containsExactly(3, 3, 7, 12, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1, 1.5, 2, 3, 3.5, 7, 16, 17, -0.5, -1, -2.5, -16, 1.4})
  void powersAreRightToRounding(double exponent) {
    assertThat(at(join("a^(" + exponent + ")"), 1, 1.7, 0)[0])
        .isCloseTo(Math.pow(1.7, exponent), withinPercentage(1e-12));
  }

  @Test
  void aNegativeBaseHasWholePowersOnly() {
    assertThat(at(join("a^3", "a^-2", "a^1.5"), 3, -2, 0)).containsExactly(-8, 0.25, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 1000})
  void aLongFormulaHasItsValueInALoopOrWithout(int terms) {
    String sum =
        IntStream.rangeClosed(1, terms)
            .mapToObj(n -> "a * " + n)
            .collect(Collectors.joining(" + "));
    assertThat(at(join(sum, "b"), 2, 2, 5)).containsExactly(terms * (terms + 1.0), 5);
  }

  @Test
  void theLargestSizeLiesAtEitherEnd() {
    JointFormulas size =
        JointFormulas.largestSize(Program.parse("a - b", SCOPE), Program.parse("a + b", SCOPE));
    assertThat(at(size, 1, -3, 1)).containsExactly(4);
    assertThat(at(size, 1, 2, 1)).containsExactly(3);
  }

  @Test
  void placeAndTimeAreFoundThroughDefinitions() {
    assertThat(JointFormulas.placeOrTimeIn(Program.parse("a * r", SCOPE))).contains("x");
    assertThat(JointFormulas.placeOrTimeIn(Program.parse("a * t", SCOPE))).contains("t");
    assertThat(JointFormulas.placeOrTimeIn(Program.parse("a * pi", SCOPE))).isEmpty();
  }
}
