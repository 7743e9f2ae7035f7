package kinetic.engine.setup.formula;

/** Some functions of the variables alone, for rows of points. */
public interface RowFunction {
  /** Writes one row of {@code results} for each function. */
  void write(double[][] variables, double[][] results, int from, int to);
}
