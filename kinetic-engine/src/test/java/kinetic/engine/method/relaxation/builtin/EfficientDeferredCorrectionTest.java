package kinetic.engine.method.relaxation.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import kinetic.api.TimeIntegrator;
import kinetic.engine.method.relaxation.scheme.Schedule;
import kinetic.engine.method.relaxation.scheme.StabilityLimit;
import kinetic.engine.method.relaxation.scheme.Tableau;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EfficientDeferredCorrectionTest {
  /** With M sub-steps and order P, the count is M (P - 1) + 1 - M (M - 1) / 2. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 4", "4, 6", "5, 10", "6, 13", "7, 19", "8, 23", "13, 64"})
  void earlyCorrectionsTransportFewerNodes(int order, int transports) {
    for (boolean relaxing : new boolean[] {false, true}) {
      Tableau tableau = new Tableau(EfficientDeferredCorrection.of(order, order), relaxing);
      Schedule.Sweep[] sweeps = new Schedule(tableau, true).sweeps();

      assertThat(sweeps).hasSize(order);
      assertThat(Arrays.stream(sweeps).mapToInt(sweep -> sweep.inputs.length).sum())
          .isEqualTo(transports);
    }
  }

  @Test
  void thirdOrderIsEulerThenTheTrapezoidThenSimpson() {
    double[][] weights = EfficientDeferredCorrection.of(3, 3).transportWeights();

    assertThat(weights[1]).containsExactly(new double[] {1, 0, 0, 0, 0, 0}, within(1e-15));
    assertThat(weights[2])
        .containsExactly(new double[] {3.0 / 8, 1.0 / 8, 0, 0, 0, 0}, within(1e-15));
    assertThat(weights[3]).containsExactly(new double[] {0.5, 0.5, 0, 0, 0, 0}, within(1e-15));
    assertThat(weights[5])
        .containsExactly(new double[] {1.0 / 6, 0, 2.0 / 3, 1.0 / 6, 0, 0}, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 8, 13, 32})
  void aLinearStepIsTheTaylorPolynomialOfTheExponential(int order) {
    double[] polynomial = amplification(EfficientDeferredCorrection.of(order, order));

    assertThat(polynomial).hasSize(order + 1);
    double term = 1;
    for (int power = 0; power <= order; power++) {
      assertThat(polynomial[power] / term).isCloseTo(1, within(1e-9));
      term /= -(power + 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "4, 5", "6, 9", "8, 2"})
  void anyNumberOfCorrectionsHasTheStabilityOfDec(int order, int corrections) {
    assertThat(amplification(EfficientDeferredCorrection.of(order, corrections)))
        .containsExactly(amplification(DeferredCorrection.of(order, corrections)), within(1e-14));
  }

  private static double[] amplification(TimeIntegrator integrator) {
    return StabilityLimit.amplification(new Tableau(integrator, false));
  }
}
