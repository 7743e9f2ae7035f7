package kinetic.engine.output;

/** The present values on the whole grid. */
public interface Cells {
  /** Writes the cells {@code from <= i < to} of the row (j, k) to the same indices. */
  void read(Values values, int from, int to, int j, int k, double[][] variables);
}
