package kinetic.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits are the errors of separate implementations of the two schemes, in NumPy. */
class ShockErrorsTest {
  @ParameterizedTest
  @CsvSource({
    "sod, 1.06e-3, 7.5e-4, 9.4e-4",
    "toro-2, 2.0e-3, 1.7e-3, 3.2e-3",
    "toro-3, 2.7e-2, 2.6e-2, 2.8e-2",
    "toro-4, 0.102, 0.092, 0.097",
    "leblanc, 8.4e-4, 9.2e-4, 1.1e-3",
    "shu-osher, 3.05e-2, 2.1e-2, 3.2e-2",
    "woodward-colella, 7.4e-2, 8.9e-2, 9.9e-2",
    "sod-radial, 3.3e-3, 3.0e-3, 3.1e-3",
    "blast-radial, 5.9e-2, 7.2e-2, 7.6e-2"
  })
  void theMeanErrorIsWithinFivePercentOrBetter(
      String example, double localWaves, double oneStep, double withSpeedOnly) {
    assertThat(ShockErrors.of(example, ShockScheme.LOCAL_WAVES, "euler"))
        .isLessThan(1.05 * localWaves);
    assertThat(ShockErrors.of(example, ShockScheme.ONE_STEP, "euler")).isLessThan(1.05 * oneStep);
    assertThat(ShockErrors.of(example, ShockScheme.ONE_STEP, PlainerEuler.SPEED_ONLY))
        .isLessThan(1.05 * withSpeedOnly);
  }
}
