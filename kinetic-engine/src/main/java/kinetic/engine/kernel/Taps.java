package kinetic.engine.kernel;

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

  public int size() {
    return points.length;
  }
}
