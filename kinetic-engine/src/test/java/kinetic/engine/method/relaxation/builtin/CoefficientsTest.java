package kinetic.engine.method.relaxation.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.api.Stencil;
import kinetic.engine.method.relaxation.scheme.FaceWeights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoefficientsTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0, 1, 1",
    "2, -1, 2, -1 3",
    "3, -1, 6, -1 5 2",
    "4, -2, 12, 1 -5 13 3",
    "5, -2, 60, 2 -13 47 27 -3",
    "7, -3, 420, -3 25 -101 319 214 -38 4"
  })
  void upwindWeightsAreTheKnownFractions(int order, int first, double divisor, String numerators) {
    Stencil stencil = UpwindStencil.ofOrder(order);

    assertThat(stencil.firstPoint()).isEqualTo(first);
    assertThat(stencil.weights())
        .containsExactly(
            Pattern.compile(" ")
                .splitAsStream(numerators)
                .mapToDouble(n -> Double.parseDouble(n) / divisor)
                .toArray());
  }

  @Test
  void theHighestStencilDifferentiatesAWaveToRounding() {
    FaceWeights weights = new FaceWeights(UpwindStencil.ofOrder(64));
    double slope =
        IntStream.rangeClosed(-weights.reach(), weights.reach())
            .mapToDouble(k -> weights.difference(k) * Math.sin(0.7 * k))
            .sum();

    assertThat(slope).isCloseTo(0.7, within(1e-14));
  }

  @Test
  void fourthOrderCorrectionsUseSimpsonsRule() {
    double[][] relaxation = DeferredCorrection.of(4, 1).relaxationWeights().orElseThrow();

    assertThat(relaxation[1])
        .containsExactly(new double[] {5.0 / 24, 1.0 / 3, -1.0 / 24}, within(1e-15));
    assertThat(relaxation[2])
        .containsExactly(new double[] {1.0 / 6, 2.0 / 3, 1.0 / 6}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 16})
  void lobattoRulesAreExactToTheirDegree(int intervals) {
    GaussLobatto rule = new GaussLobatto(intervals);
    int degree = 2 * intervals - 1;
    double integral = 0;
    for (int q = 0; q <= intervals; q++) {
      int p = q;
      double node = IntStream.rangeClosed(0, intervals).mapToDouble(n -> rule.integral(p, n)).sum();
      integral += rule.integral(intervals, q) * Math.pow(node, degree);
    }

    assertThat(integral).isCloseTo(1.0 / (degree + 1), within(1e-14));
  }
}
