package kinetic.engine.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Finds where a state stands out most from its neighbours, as a bubble or a hot spot does. */
final class RoughestCells {
  private RoughestCells() {}

  /**
   * For each variable that bends along x, the cell at which it does so most for its size.
   *
   * @param lattice the indices to try, along x, y and z
   */
  static List<int[]> of(int[][] lattice, int variables, Function<int[], double[]> stateAt) {
    int[][] found = new int[variables][];
    double[] most = new double[variables];
    for (int k : lattice[2]) {
      for (int j : lattice[1]) {
        double[][] row =
            Arrays.stream(lattice[0])
                .mapToObj(i -> stateAt.apply(new int[] {i, j, k}))
                .toArray(double[][]::new);
        for (int n = 1; n + 1 < row.length; n++) {
          for (int v = 0; v < variables; v++) {
            double bend = bend(row[n - 1][v], row[n][v], row[n + 1][v]);
            if (bend > most[v]) {
              most[v] = bend;
              found[v] = new int[] {lattice[0][n], j, k};
            }
          }
        }
      }
    }
    return Arrays.stream(found).filter(Objects::nonNull).toList();
  }

  private static double bend(double below, double own, double above) {
    return Math.abs(below - 2 * own + above)
        / (Math.abs(below) + 2 * Math.abs(own) + Math.abs(above));
  }
}
