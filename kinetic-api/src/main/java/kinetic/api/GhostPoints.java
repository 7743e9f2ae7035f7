package kinetic.api;

/**
 * A line of ghost points, all at one distance beyond a side. Implemented by the engine, which
 * applies each operation to the waves too where they are stored.
 */
public interface GhostPoints extends Points {
  /** The axis that the side is normal to. */
  int axis();

  /** Whether the side is at the upper end of its axis. */
  boolean upper();

  /** Returns {@link Physics#variables()} at the nearest points of the grid, as scratch rows. */
  double[][] edge(int from, int to);

  /** Sets the ghost points to the nearest points of the grid. */
  void repeatEdge(int from, int to);

  /** Sets the ghost points to the mirror images of the grid's points, with vectors reflected. */
  void mirror(int from, int to);

  /** Sets the ghost points to the given {@link Physics#variables()}, in equilibrium. */
  void hold(double[][] variables, int from, int to);

  /**
   * As {@link #hold}, for variables that follow from the {@link #edge}. They are set anew whenever
   * the cells change, while a held state may go through the parts of a step by itself.
   */
  default void follow(double[][] variables, int from, int to) {
    hold(variables, from, to);
  }
}
