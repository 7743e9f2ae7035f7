package kinetic.engine.io;

import kinetic.api.Frame;
import kinetic.api.Grid;

/**
 * Values on the grid that are read a part of a row at a time, so that no array is as long as it.
 */
public interface Stretches {
  /** The most cells that a reader should ask for at once. */
  int LONGEST = 1 << 15;

  /** A frame that gives its values in this way itself. */
  interface Source {
    void readStretch(int from, int to, int j, int k, double[][] variables);

    void readExactStretch(int from, int to, int j, int k, double[][] variables);
  }

  /** Writes the cells {@code from <= i < to} of the row (j, k) to the indices from 0 on. */
  void read(int from, int to, int j, int k, double[][] variables);

  static Stretches of(Frame frame, Grid grid) {
    return frame instanceof Source source ? source::readStretch : cut(frame, grid, false);
  }

  static Stretches exactOf(Frame frame, Grid grid) {
    return frame instanceof Source source ? source::readExactStretch : cut(frame, grid, true);
  }

  private static Stretches cut(Frame frame, Grid grid, boolean exact) {
    return (from, to, j, k, variables) -> {
      double[][] whole =
          to - from == grid.cells(0) ? variables : new double[variables.length][grid.cells(0)];
      if (exact) {
        frame.readExactRow(j, k, whole);
      } else {
        frame.readRow(j, k, whole);
      }
      for (int v = 0; v < whole.length; v++) {
        System.arraycopy(whole[v], from, variables[v], 0, to - from);
      }
    };
  }
}
