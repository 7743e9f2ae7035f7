package kinetic.api;

/**
 * Neighbouring variables that are the x, y and z components of a vector. The conserved variables at
 * the same positions form a vector too, as momentum does for velocity.
 *
 * @param name what the vector is called, such as "velocity"
 * @param first the position of its x component among the variables
 * @param components how many components it has, which may exceed the grid's dimensions
 * @param axial whether a mirror flips its tangential components, as for a magnetic field in a
 *     symmetry plane, instead of its normal one
 */
public record VectorVariable(String name, int first, int components, boolean axial) {
  /** An ordinary vector, whose normal component a mirror flips. */
  public VectorVariable(String name, int first, int components) {
    this(name, first, components, false);
  }

  /** Whether the variable at a position is a component of this vector. */
  public boolean contains(int variable) {
    return variable >= first && variable < first + components;
  }

  /** Whether a mirror across {@code axis} changes the sign of the variable at a position. */
  public boolean flips(int variable, int axis) {
    return contains(variable) && (variable - first == axis) != axial;
  }
}
