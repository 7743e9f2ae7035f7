package kinetic.engine.method.onestep;

import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Physics;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.ShockKernels;

/**
 * In a fan that drifts faster than its waves part, moves the mean of a cell's edges from that of
 * the variables to that of the conserved states. The two differ by the kinetic energy of the slope.
 * Left out of the bend, that is taken from the heat of a cold gas, which then keeps shocks of
 * expansion. Elsewhere the mean of the variables is more accurate.
 */
final class FastFans {
  /** Edges whose positive variables agree within this factor have too little slope to matter. */
  private static final double LEVEL = 0.98;

  private final Physics physics;
  private final ShockKernels kernels;
  private final int[] positiveVariables;
  private final ScratchRows speedRows = new ScratchRows(2);

  FastFans(Physics physics, ShockKernels kernels) {
    this.physics = physics;
    this.kernels = kernels;
    List<String> names = physics.variables();
    positiveVariables =
        IntStream.range(0, names.size())
            .filter(v -> physics.positiveQuantities().contains(names.get(v)))
            .toArray();
  }

  /**
   * Takes {@code count} cells of a patch from index {@code cell} on. From index {@code at} on, the
   * rows hold sections of that many lower edges, upper edges and means.
   */
  void shiftMeans(
      Patch patch, int cell, double[][] variables, double[][] states, int at, int count) {
    for (int start = 0; start < count; start += Long.SIZE) {
      long steep = 0;
      for (int v : positiveVariables) {
        steep |=
            kernels.unlike(
                variables[v],
                at + start,
                at + count + start,
                LEVEL,
                Math.min(Long.SIZE, count - start));
      }
      if (steep != 0) {
        shift(patch, cell + start, steep, states, at + start, count);
      }
    }
  }

  private void shift(Patch patch, int cell, long marks, double[][] states, int at, int section) {
    int from = cell + Long.numberOfTrailingZeros(marks) - patch.stride;
    int to = cell + Long.SIZE - Long.numberOfLeadingZeros(marks) + patch.stride;
    double[][] speeds = speedRows.get(Patch.CAPACITY);
    physics.signedSpeeds(patch.axis, patch.before, speeds[0], speeds[1], from, to);
    for (long left = marks; left != 0; left &= left - 1) {
      int n = Long.numberOfTrailingZeros(left), mean = at + 2 * section + n;
      double share = share(speeds[0], speeds[1], cell + n, patch.stride);
      for (int v = 0; share > 0 && v < states.length; v++) {
        double[] u = states[v];
        u[mean] += share * ((u[at + n] + u[at + section + n]) / 2 - u[mean]);
      }
    }
  }

  /** It rises from 0 to 1 as the mean of the speeds goes from once to twice their spread. */
  private static double share(double[] slowest, double[] fastest, int i, int stride) {
    boolean diverges =
        slowest[i + stride] + fastest[i + stride] > slowest[i - stride] + fastest[i - stride];
    double drift = Math.abs(slowest[i] + fastest[i]) / 2, spread = fastest[i] - slowest[i];
    return diverges && drift > spread ? Math.min(drift / spread - 1, 1) : 0;
  }
}
