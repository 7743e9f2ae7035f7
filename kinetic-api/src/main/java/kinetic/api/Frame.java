package kinetic.api;

/** The state of the whole grid at an output time. Implemented by the engine. */
public interface Frame {
  /** The number of the frame; the initial state is frame 0. */
  int index();

  /** The simulated time. */
  double time();

  /**
   * Writes {@link Physics#variables()} of the row of cells at {@code (j, k)}. Index {@code i} of
   * each row is cell {@code i} along x. An axis that the grid lacks has the index 0.
   */
  void readRow(int j, int k, double[][] variables);
}
