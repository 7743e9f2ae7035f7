package kinetic.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MatrixTest {
  @Test
  void theSpectralRadiusIsRightForComplexAndDefectiveMatrices() {
    assertThat(new Matrix(new double[][] {{3, -4}, {4, 3}}).radius()).isCloseTo(5, within(1e-6));
    assertThat(new Matrix(new double[][] {{-2, 1000}, {0, -2}}).radius())
        .isCloseTo(2, within(1e-6));
    assertThat(new Matrix(new double[][] {{0, 1}, {0, 0}}).radius()).isZero();
  }

  @Test
  void theEndsOfTheSpectrumKeepTheirSigns() {
    Matrix matrix = new Matrix(new double[][] {{-4, 1}, {1, -4}});
    assertThat(matrix.end(-1)).isCloseTo(-5, within(1e-6));
    assertThat(matrix.end(1)).isCloseTo(-3, within(1e-6));
  }
}
