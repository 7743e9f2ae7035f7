package kinetic.engine.method.relaxation.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kinetic.engine.method.relaxation.builtin.DeferredCorrection;
import kinetic.engine.method.relaxation.builtin.UpwindStencil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityLimitTest {
  /** The limits of stencils 1 to 9, from an independent evaluation of the amplification factor. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 1.00 0 0 0 0 0 0 0 0",
    "2, 2, 1.00 0.50 0.87 0.15 0.12 0.05 0.05 0.03 0.03",
    "2, 3, 1.00 0.49 1.22 0.69 1.34 0.80 1.24 0.88 1.15",
    "4, 4, 1.39 0.69 1.74 1.04 1.73 1.19 1.68 1.25 1.59",
    "4, 5, 1.77 0.88 2.06 1.31 1.88 1.44 1.80 1.45 1.76",
    "6, 6, 1.77 0.88 2.31 1.33 1.86 1.60 1.53 0.99 0.90",
    "8, 8, 2.15 1.07 2.79 1.61 2.67 1.93 2.43 2.00 2.23"
  })
  void theTableIsComputedFromTheWeights(int order, int corrections, String limits) {
    Tableau tableau = new Tableau(DeferredCorrection.of(order, corrections), false);

    assertThat(
            IntStream.rangeClosed(1, 9)
                .mapToDouble(
                    q -> StabilityLimit.of(new FaceWeights(UpwindStencil.ofOrder(q)), tableau))
                .toArray())
        .containsExactly(
            Pattern.compile(" ").splitAsStream(limits).mapToDouble(Double::parseDouble).toArray());
  }
}
