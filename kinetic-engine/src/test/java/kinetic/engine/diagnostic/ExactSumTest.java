package kinetic.engine.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExactSumTest {
  private static double sum(double... terms) {
    ExactSum sum = new ExactSum();
    Arrays.stream(terms).forEach(sum::add);
    long[] words = new long[ExactSum.WORDS];
    sum.writeTo(words, 0);
    return ExactSum.valueOf(words, 0);
  }

  @Property(seed = "1", tries = 300)
  void isTheNearestDoubleToTheTrueSum(@ForAll long seed) {
    Random random = new Random(seed);
    int scale = random.nextInt(-1100, 900);
    double[] terms =
        random.doubles(50, -1, 1).map(x -> Math.scalb(x, scale + random.nextInt(80))).toArray();
    BigDecimal exact =
        Arrays.stream(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);

    assertThat(sum(terms)).isEqualTo(exact.doubleValue());
  }

  @Test
  void losesNothingToCancellationOrOverflowOnTheWay() {
    double most = Double.MAX_VALUE;
    assertThat(sum(most, most, Double.MIN_VALUE, -most, -most)).isEqualTo(Double.MIN_VALUE);
    assertThat(sum(1, 0x1p-53, 0x1p-300)).isEqualTo(Math.nextUp(1.0));
  }

  @Test
  void keepsWhatIsNotFinite() {
    assertThat(sum(1, Double.NEGATIVE_INFINITY)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(sum(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)).isNaN();
    assertThat(sum(1, Double.NaN)).isNaN();
  }
}
