package kinetic.api;

import java.util.List;

/** The state of the whole grid at an output time. Implemented by the engine. */
public interface Frame {
  /** The number of the frame; the initial state is frame 0. */
  int index();

  /** The simulated time. */
  double time();

  /**
   * The time of a frame from 0 to {@link #index()}, those from before a resumption included.
   *
   * @throws IndexOutOfBoundsException for any other frame
   */
  double timeOf(int frame);

  /** Whether the run ends with this frame, at the end time or by an earlier stop. */
  boolean isLast();

  /**
   * The variables that the frame has after {@link Physics#variables()}, such as those of {@code
   * [derived]}. Their values need not be finite.
   */
  default List<String> derivedVariables() {
    return List.of();
  }

  /**
   * Whether the case has obstacles. The first of {@link #derivedVariables()} is then {@code solid},
   * which is 1 or 0, and all other values are NaN where it is 1.
   */
  default boolean hasSolid() {
    return false;
  }

  /**
   * Writes {@link Physics#variables()} and then {@link #derivedVariables()} of the row of cells at
   * {@code (j, k)}, as many of them as {@code variables} has rows. Index {@code i} of each row is
   * cell {@code i} along x. An axis that the grid lacks has the index 0.
   */
  void readRow(int j, int k, double[][] variables);

  /**
   * As {@link #readRow}, where only the cells {@code from <= i < to} are needed. The others may be
   * written or not. When processes share the grid, only these are fetched.
   */
  default void readCells(int from, int to, int j, int k, double[][] variables) {
    readRow(j, k, variables);
  }

  /** The variables for which the case gives an exact solution; often none. */
  List<String> exactVariables();

  /**
   * As {@link #readRow}, for the exact solution of {@link Physics#variables()}. A variable that has
   * none is NaN.
   */
  void readExactRow(int j, int k, double[][] variables);
}
