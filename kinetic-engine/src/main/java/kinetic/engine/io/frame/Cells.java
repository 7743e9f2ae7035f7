package kinetic.engine.io.frame;

import java.util.Arrays;
import kinetic.engine.diagnostic.CellValues;

/** The present values on the whole grid. */
public interface Cells {
  /**
   * Writes the cells {@code from <= i < to} of the row (j, k) to the indices from {@code at} on.
   */
  void read(CellValues values, int from, int to, int j, int k, double[][] variables, int at);

  /** The rows that follow the first {@code count}, if there are any. */
  static double[][] after(int count, double[][] rows) {
    return Arrays.copyOfRange(rows, Math.min(count, rows.length), rows.length);
  }
}
