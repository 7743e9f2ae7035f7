package kinetic.engine.mesh.boundary;

/**
 * Keeps the part of a jump that lies in the eigenvectors of a matrix with positive eigenvalues. All
 * eigenvalues lie between -1 and 1. Those within about 0.01 of zero count in part, so that the
 * result is continuous, and a flow along a side can settle.
 */
final class WaveSplit {
  private static final double SLOW = 0.01;

  /** How much of a jump may lie outside three waves, which is well above the Jacobian's error. */
  private static final double REST = 1e-7;

  /** The first five make small eigenvalues grow fast, and the others bring all to 1 or -1. */
  private static final double[] STRETCHES = {1.5, 1.5, 1.5, 1.5, 1.5, 1.265, 1.06, 1, 1};

  /** Row by row. */
  final double[] matrix;

  final double[] jump;

  private final int size;
  private final double[] square;
  private final double[] product;
  private final double[] once;
  private final double[] twice;
  private final double[] thrice;

  WaveSplit(int size) {
    this.size = size;
    matrix = new double[size * size];
    square = new double[size * size];
    product = new double[size * size];
    jump = new double[size];
    once = new double[size];
    twice = new double[size];
    thrice = new double[size];
  }

  /**
   * Replaces the jump by that part, and spoils the matrix. It takes bounds on the eigenvalues.
   *
   * @return from 0 to 1, whether any eigenvalue is positive
   */
  double keepForward(double lowest, double highest) {
    if (splitsIntoThreeWaves(lowest, highest)) {
      return shareAt(highest);
    }
    turnIntoSign();
    apply(0, jump, once);
    double positives = 0;
    for (int n = 0; n < size; n++) {
      jump[n] = (jump[n] + once[n]) / 2;
      positives += (1 + matrix[n * size + n]) / 2;
    }
    return Math.clamp(positives, 0, 1);
  }

  /**
   * The waves of a gas travel at the two bounds and at their mean. Then a parabola of the matrix is
   * the projection, at a twentieth of the cost.
   */
  private boolean splitsIntoThreeWaves(double lowest, double highest) {
    double mean = (lowest + highest) / 2, half = (highest - lowest) / 2;
    apply(lowest, jump, once);
    apply(mean, once, twice);
    apply(highest, twice, thrice);
    double rest = 0, all = 0;
    for (int n = 0; n < size; n++) {
      rest += Math.abs(thrice[n]);
      all += Math.abs(jump[n]);
    }
    if (!(rest < REST * all * half * half * half)) {
      return false;
    }
    double first = shareAt(lowest), second = shareAt(mean), third = shareAt(highest);
    double slope = (second - first) / half, bend = (first - 2 * second + third) / (2 * half * half);
    for (int n = 0; n < size; n++) {
      jump[n] = first * jump[n] + slope * once[n] + bend * twice[n];
    }
    return true;
  }

  private static double shareAt(double eigenvalue) {
    return Math.clamp(0.5 + eigenvalue / (2 * SLOW), 0, 1);
  }

  /**
   * The iteration of Newton and Schulz, {@code X = a X (3 - (a X)^2) / 2}, which needs no pivot.
   */
  private void turnIntoSign() {
    for (double stretch : STRETCHES) {
      multiply(matrix, matrix, square);
      multiply(matrix, square, product);
      for (int n = 0; n < matrix.length; n++) {
        matrix[n] = stretch / 2 * (3 * matrix[n] - stretch * stretch * product[n]);
      }
    }
  }

  /** {@code out = (matrix - shift) vector}. */
  private void apply(double shift, double[] vector, double[] out) {
    for (int row = 0; row < size; row++) {
      double sum = -shift * vector[row];
      for (int n = 0; n < size; n++) {
        sum += matrix[row * size + n] * vector[n];
      }
      out[row] = sum;
    }
  }

  private void multiply(double[] left, double[] right, double[] out) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        double sum = 0;
        for (int n = 0; n < size; n++) {
          sum += left[row * size + n] * right[n * size + column];
        }
        out[row * size + column] = sum;
      }
    }
  }
}
