package kinetic.api;

/** A state of which a case may give only some variables. Implemented by the engine. */
public interface PartialState {
  /** Whether the case gives the variable at a position of {@link Physics#variables()}. */
  boolean gives(int variable);

  /** Writes the variables that are given at each point, and leaves the other rows as they are. */
  void evaluate(Points points, double[][] variables, int from, int to);
}
