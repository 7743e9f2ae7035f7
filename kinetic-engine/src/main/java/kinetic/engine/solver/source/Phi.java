package kinetic.engine.solver.source;

import java.util.Arrays;

/**
 * The functions {@code phi_k(A) = sum_n A^n / (n + k)!} of a small matrix, for k from 1 to 3, by
 * scaling and doubling. It carries {@code exp(A) - I}, in which slow modes keep their digits.
 */
final class Phi {
  /** The series is cut after this power, where the norm is below an eighth. */
  private static final int DEGREE = 6;

  /** The argument, which {@link #compute} spoils. */
  final double[][] matrix;

  private final int size;
  private final boolean[] active;
  private final double[][][] phi;
  private double[][] spare;

  Phi(int size) {
    this.size = size;
    matrix = new double[size][size];
    active = new boolean[size];
    phi = new double[4][size][size];
    spare = new double[size][size];
  }

  /** Row {@code v} of {@code phi_k} times a vector. */
  double times(int k, int v, double[] vector) {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += phi[k][v][j] * vector[j];
    }
    return sum;
  }

  void compute() {
    int doublings = Math.max(0, Math.getExponent(norm()) + 4);
    double scale = Math.scalb(1.0, -doublings);
    for (double[] row : matrix) {
      for (int j = 0; j < size; j++) {
        row[j] *= scale;
      }
    }
    sumSeries();
    for (int n = 0; n < doublings; n++) {
      redouble();
    }
  }

  /** A variable without a rate feeds nothing back, so its column does not count. */
  private double norm() {
    for (int v = 0; v < size; v++) {
      active[v] = false;
      for (double entry : matrix[v]) {
        active[v] |= entry != 0;
      }
    }
    double norm = 0;
    for (double[] row : matrix) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += active[j] ? Math.abs(row[j]) : 0;
      }
      norm = Math.max(norm, sum);
    }
    return norm;
  }

  /** By Horner's rule, {@code phi_k = A phi_(k+1) + I / k!}. */
  private void sumSeries() {
    double factorial = 1;
    for (int k = 2; k <= DEGREE + 3; k++) {
      factorial *= k;
    }
    for (double[] row : phi[3]) {
      Arrays.fill(row, 0);
    }
    for (int k = DEGREE + 3; k >= 0; factorial /= Math.max(k, 1), k--) {
      multiply(matrix, phi[Math.min(k + 1, 3)]);
      for (int v = 0; k > 0 && v < size; v++) {
        spare[v][v] += 1 / factorial;
      }
      swapInto(Math.min(k, 3));
    }
  }

  /** {@code phi_k(2A) = (exp(A) phi_k + sum over j <= k of phi_j / (k - j)!) / 2^k}. */
  private void redouble() {
    for (int k = 3; k >= 0; k--) {
      multiply(phi[0], phi[k]);
      double scale = 1.0 / (1 << k);
      for (int v = 0; v < size; v++) {
        for (int j = 0; j < size; j++) {
          double lower = (k > 1 ? phi[k - 1][v][j] : 0) + (k > 2 ? phi[1][v][j] / 2 : 0);
          spare[v][j] = (spare[v][j] + 2 * phi[k][v][j] + lower) * scale;
        }
      }
      swapInto(k);
    }
  }

  private void multiply(double[][] left, double[][] right) {
    for (int v = 0; v < size; v++) {
      double[] out = spare[v];
      Arrays.fill(out, 0);
      for (int m = 0; active[v] && m < size; m++) {
        double weight = left[v][m];
        for (int j = 0; weight != 0 && j < size; j++) {
          out[j] += weight * right[m][j];
        }
      }
    }
  }

  private void swapInto(int k) {
    double[][] old = phi[k];
    phi[k] = spare;
    spare = old;
  }
}
