package kinetic.engine.diagnostic.cells;

import java.util.Arrays;
import kinetic.engine.mesh.obstacle.SolidCells;

/** What is read of a solid cell is NaN. That is also how other ranks learn of it. */
public final class Blanks {
  private Blanks() {}

  /** Blanks the solid cells {@code from <= i < to} of a row, whose copies start at {@code at}. */
  public static void fill(SolidCells solid, int row, int from, int to, double[][] copies, int at) {
    int[] runs = solid.solidRuns(row);
    for (int n = 0; n < runs.length; n += 2) {
      int start = Math.clamp(runs[n], from, to) + at - from;
      int end = Math.clamp(runs[n + 1], from, to) + at - from;
      for (double[] values : copies) {
        Arrays.fill(values, start, end, Double.NaN);
      }
    }
  }
}
