package kinetic.distribution.study;

import java.util.function.IntToDoubleFunction;
import kinetic.api.Grid;

/**
 * Carries point values to the centres of another grid on the same box, by Lagrange interpolation
 * along one axis after the other. Averaging cells would cap every observed order at 2.
 */
final class Resampling {
  /** The points of a polynomial, and so the order of its error. */
  private static final int POINTS = 12;

  private Resampling() {}

  static double[] apply(double[] values, Grid from, Grid to) {
    double[] result = values;
    int stride = 1;
    for (int axis = 0; axis < from.dimensions(); axis++) {
      result = alongAxis(result, stride, from.cells(axis), to.cells(axis));
      stride *= to.cells(axis);
    }
    return result;
  }

  /** Resamples the axis along which neighbours are {@code stride} apart. */
  private static double[] alongAxis(double[] values, int stride, int from, int to) {
    int blocks = values.length / stride / from;
    double[] result = new double[blocks * to * stride];
    int points = Math.min(POINTS, from);
    for (int target = 0; target < to; target++) {
      double position = (target + 0.5) * from / to - 0.5;
      int first = Math.clamp(Math.round(position - (points - 1) / 2.0), 0, from - points);
      for (int point = 0; point < points; point++) {
        double weight = weight(point, points, position - first);
        for (int block = 0; block < blocks; block++) {
          int source = (block * from + first + point) * stride;
          int sink = (block * to + target) * stride;
          for (int n = 0; n < stride; n++) {
            result[sink + n] += weight * values[source + n];
          }
        }
      }
      for (int line = 0; line < blocks * stride; line++) {
        int sink = (line / stride * to + target) * stride + line % stride;
        if (Double.isNaN(result[sink])) {
          int start = line / stride * from * stride + line % stride;
          result[sink] =
              besideSolid(
                  n -> n < 0 || n >= from ? Double.NaN : values[start + n * stride], position);
        }
      }
    }
    return result;
  }

  /** Uses as many cells on each side as are fluid on both, and gives NaN if there are none. */
  private static double besideSolid(IntToDoubleFunction line, double position) {
    int below = (int) Math.floor(position);
    if (position == below) {
      return line.applyAsDouble(below);
    }
    int half = 0;
    while (2 * half < POINTS
        && !Double.isNaN(line.applyAsDouble(below - half) + line.applyAsDouble(below + 1 + half))) {
      half++;
    }
    double value = half == 0 ? Double.NaN : 0;
    for (int point = 0, first = below + 1 - half; point < 2 * half; point++) {
      value += weight(point, 2 * half, position - first) * line.applyAsDouble(first + point);
    }
    return value;
  }

  private static double weight(int point, int points, double position) {
    double weight = 1;
    for (int other = 0; other < points; other++) {
      weight *= other == point ? 1 : (position - other) / (point - other);
    }
    return weight;
  }
}
