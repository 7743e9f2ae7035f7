package kinetic.engine.io.frame;

import kinetic.engine.diagnostic.CellValues;

/** The present values on the whole grid. */
public interface Cells {
  /** Writes the cells {@code from <= i < to} of the row (j, k) to the same indices. */
  void read(CellValues values, int from, int to, int j, int k, double[][] variables);
}
