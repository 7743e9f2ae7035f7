package kinetic.engine.kernel;

import java.util.Arrays;

/**
 * Weights on the points of a window. They are padded to whole passes of a kernel with point 0,
 * whose difference from itself adds nothing.
 */
public final class Taps {
  final int[] points;
  final double[] weights;

  private Taps(int count, int pass) {
    points = new int[pass * Math.max(1, Math.ceilDiv(count, pass))];
    weights = new double[points.length];
  }

  /** The weights of {@link Kernels#faceValues}, from those of consecutive points. */
  public static Taps ofFace(int firstPoint, double[] weights) {
    Taps taps = new Taps(weights.length - 1, Kernels.POINTS_IN_PASS);
    for (int n = 0, tap = 0; n < weights.length; n++) {
      if (firstPoint + n != 0) {
        taps.points[tap] = firstPoint + n;
        taps.weights[tap++] = weights[n];
      }
    }
    return taps;
  }

  /** The weights of {@link Kernels#addPairs}, on the pairs of points ±1 to ±{@code count}. */
  public static Taps ofPairs(int count) {
    Taps taps = new Taps(count, Kernels.PAIRS_IN_PASS);
    Arrays.setAll(taps.points, n -> n < count ? n + 1 : 0);
    return taps;
  }

  /** Sets the leading weights to {@code scale} times {@code unscaled}. */
  public void scale(double[] unscaled, double scale) {
    for (int n = 0; n < unscaled.length; n++) {
      weights[n] = scale * unscaled[n];
    }
  }

  public int size() {
    return points.length;
  }
}
