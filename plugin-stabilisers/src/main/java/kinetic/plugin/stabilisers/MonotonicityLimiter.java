package kinetic.plugin.stabilisers;

import kinetic.api.FaceLimiter;
import kinetic.api.WaveWindow;

/** Suresh and Huynh's monotonicity-preserving bound, which leaves smooth extrema alone. */
record MonotonicityLimiter(double alpha) implements FaceLimiter {
  @Override
  public int reach() {
    return 2;
  }

  @Override
  public int limit(WaveWindow wave, double[][] faces, int from, int to) {
    int changed = 0;
    for (int v = 0; v < faces.length; v++) {
      for (int i = from; i < to; i++) {
        double far = wave.value(v, -1, i), near = wave.value(v, 0, i), next = wave.value(v, 1, i);
        double curvature = (far + next) - 2 * near;
        double behind = minmod((wave.value(v, -2, i) + near) - 2 * far, curvature);
        double ahead = minmod(curvature, (near + wave.value(v, 2, i)) - 2 * next);
        double median = (near + next - ahead) / 2;
        double steepest = near + alpha * (near - far);
        double curved = near + (near - far) / 2 + 4.0 / 3 * behind;
        double low = Math.min(near, Math.max(Math.min(next, median), Math.min(steepest, curved)));
        double high = Math.max(near, Math.min(Math.max(next, median), Math.max(steepest, curved)));
        if (faces[v][i] < low || faces[v][i] > high) {
          faces[v][i] = faces[v][i] < low ? low : high;
          changed++;
        }
      }
    }
    return changed;
  }

  private static double minmod(double a, double b) {
    double c = 4 * a - b, d = 4 * b - a;
    return Math.max(0, Math.min(Math.min(a, b), Math.min(c, d)))
        + Math.min(0, Math.max(Math.max(a, b), Math.max(c, d)));
  }
}
