package kinetic.engine.io.view;

import kinetic.api.Frame;

/** Values on the grid that are read row by row, as those of a frame are. */
public interface Rows {
  /** Writes at least the cells {@code from <= i < to}. */
  void read(int from, int to, int j, int k, double[][] variables);

  /** The frame minus its exact solution, or the size of that. */
  static Rows errorsOf(Frame frame, int variables, int length, boolean size) {
    double[][] exact = new double[variables][length];
    return (from, to, j, k, values) -> {
      frame.readCells(from, to, j, k, values);
      frame.readExactRow(j, k, exact);
      subtract(values, exact, size, from, to);
    };
  }

  /** Turns values into their errors, or the sizes of those. */
  static void subtract(double[][] values, double[][] exact, boolean size, int from, int to) {
    for (int variable = 0; variable < exact.length; variable++) {
      for (int i = from; i < to; i++) {
        double error = values[variable][i] - exact[variable][i];
        values[variable][i] = size ? Math.abs(error) : error;
      }
    }
  }
}
