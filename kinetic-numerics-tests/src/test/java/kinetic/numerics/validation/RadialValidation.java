package kinetic.numerics.validation;

import static org.assertj.core.api.Assertions.assertThat;

import kinetic.numerics.radial.RadialProblems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The problems on radial grids, at the size of their examples. */
class RadialValidation {
  @ParameterizedTest
  @CsvSource({"sedov-spherical, 256", "sedov-axisymmetric, 128"})
  void sedov(String example, int cells) {
    for (String method : RadialProblems.METHODS) {
      RadialProblems.Misses misses = RadialProblems.sedov(example, method, cells);
      System.out.printf("%s, %s: %s%n", example, method, misses);
      assertThat(misses.ofRadius()).isLessThan(0.02);
    }
  }

  @ParameterizedTest
  @CsvSource({"noh-spherical, 400", "noh-axisymmetric, 160"})
  void noh(String example, int cells) {
    for (String method : RadialProblems.METHODS) {
      RadialProblems.Misses misses = RadialProblems.noh(example, method, cells);
      System.out.printf("%s, %s: %s%n", example, method, misses);
      assertThat(misses.ofRadius()).isLessThan(0.02);
      assertThat(misses.pressure()).isLessThan(0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"relaxation", "one-step"})
  void sod(String method) {
    double coarser = Double.POSITIVE_INFINITY;
    for (int cells : new int[] {100, 200, 400, 1000}) {
      double error = RadialProblems.sod(method, cells);
      System.out.printf("sod-cylindrical, %s, %d cells: %.2e%n", method, cells, error);
      assertThat(error).isLessThan(0.7 * coarser);
      coarser = error;
    }
  }
}
