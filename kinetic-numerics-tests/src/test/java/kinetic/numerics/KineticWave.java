package kinetic.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The exact solution {@code amplitude * sin(pi (x + y) + phase)} of the four-wave model of
 * advection at (1, 1).
 */
record KineticWave(double amplitude, double phase) {
  private static final MathContext PRECISION = new MathContext(60);

  /** Exponentiates the model's matrix on one Fourier mode, as 8 real unknowns, by squaring. */
  static KineticWave at(double time, double epsilon, double lambda) {
    double[] velocity = {lambda, -lambda, lambda, -lambda};
    BigDecimal[] share =
        Arrays.stream(velocity)
            .mapToObj(c -> BigDecimal.valueOf(0.25).add(BigDecimal.valueOf(0.5 / c)))
            .toArray(BigDecimal[]::new);
    int squarings = 70;
    BigDecimal step = BigDecimal.valueOf(time).divide(BigDecimal.TWO.pow(squarings), PRECISION);
    BigDecimal stiffness = step.divide(BigDecimal.valueOf(epsilon), PRECISION);
    BigDecimal[][] matrix = new BigDecimal[8][8];
    for (int row = 0; row < 8; row++) {
      for (int column = 0; column < 8; column++) {
        BigDecimal identity = row == column ? BigDecimal.ONE : BigDecimal.ZERO;
        double turn = row % 4 == column % 4 ? (row < 4 ? 1 : -1) * Math.PI * velocity[row % 4] : 0;
        matrix[row][column] =
            row / 4 == column / 4
                ? identity.add(share[row % 4].subtract(identity).multiply(stiffness))
                : BigDecimal.valueOf(turn).multiply(step);
      }
    }
    for (int n = 0; n < squarings; n++) {
      matrix = square(matrix);
    }
    double[] mode = new double[2];
    for (int row = 0; row < 8; row++) {
      for (int wave = 0; wave < 4; wave++) {
        mode[row / 4] += matrix[row][wave].multiply(share[wave]).doubleValue();
      }
    }
    return new KineticWave(Math.hypot(mode[0], mode[1]), Math.atan2(mode[1], mode[0]));
  }

  private static BigDecimal[][] square(BigDecimal[][] matrix) {
    BigDecimal[][] product = new BigDecimal[8][8];
    for (int row = 0; row < 8; row++) {
      BigDecimal[] left = matrix[row];
      Arrays.setAll(
          product[row],
          column ->
              IntStream.range(0, 8)
                  .mapToObj(k -> left[k].multiply(matrix[k][column]))
                  .reduce(BigDecimal.ZERO, BigDecimal::add)
                  .round(PRECISION));
    }
    return product;
  }
}
