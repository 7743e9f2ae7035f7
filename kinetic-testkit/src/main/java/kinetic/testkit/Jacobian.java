package kinetic.testkit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** The largest absolute eigenvalue of a function's Jacobian. */
final class Jacobian {
  private static final int SQUARINGS = 30;
  private static final double SMALLEST_SCALE = 1e-2;

  private Jacobian() {}

  /** The least of the estimates from three steps, so that an error of differencing is no fault. */
  static double spectralRadius(UnaryOperator<double[]> function, double[] at) {
    return DoubleStream.of(1e-4, 1e-5, 1e-7)
        .map(step -> spectralRadius(differences(function, at, step)))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.NaN);
  }

  private static double[][] differences(
      UnaryOperator<double[]> function, double[] at, double step) {
    double[][] columns = new double[at.length][at.length];
    for (int n = 0; n < at.length; n++) {
      double[] above = at.clone();
      double[] below = at.clone();
      above[n] += step * Math.max(Math.abs(at[n]), SMALLEST_SCALE);
      below[n] -= above[n] - at[n];
      double width = above[n] - below[n];
      double[] high = function.apply(above);
      double[] low = function.apply(below);
      Arrays.setAll(columns[n], row -> (high[row] - low[row]) / width);
    }
    return columns;
  }

  /** By Gelfand's formula, the k-th root of the norm of the k-th power tends to it. */
  static double spectralRadius(double[][] matrix) {
    double[][] power = matrix;
    double logarithm = 0;
    for (int squarings = 0; squarings <= SQUARINGS; squarings++) {
      double norm = Arrays.stream(power).mapToDouble(Probe::largest).max().orElse(0);
      if (norm == 0) {
        return 0;
      }
      logarithm += Math.scalb(Math.log(norm), -squarings);
      power = square(power, norm);
    }
    return Math.exp(logarithm);
  }

  private static double[][] square(double[][] matrix, double norm) {
    double[][] square = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k < matrix.length; k++) {
        for (int j = 0; j < matrix.length; j++) {
          square[i][j] += matrix[i][k] / norm * (matrix[k][j] / norm);
        }
      }
    }
    return square;
  }
}
