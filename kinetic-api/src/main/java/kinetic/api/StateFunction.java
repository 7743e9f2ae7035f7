package kinetic.api;

/**
 * A state that depends on position and time. It is an initial state at time 0, an exact solution
 * later, or what a boundary holds.
 */
public interface StateFunction {
  /** Writes every one of {@link Physics#variables()} at each point. */
  void evaluate(Points points, double[][] variables, int from, int to);
}
