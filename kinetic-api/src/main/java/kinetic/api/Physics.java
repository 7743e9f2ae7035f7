package kinetic.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A system of conservation laws, {@code du/dt + div A(u) = 0}. Only the variables, the flux and a
 * speed bound are required.
 *
 * <p>Inner stages of a step may pass states that are not admissible. Return whatever the arithmetic
 * gives for them, NaN included, and do not throw.
 *
 * <p>Mirrored data stay mirrored to the last bit if the code uses one formula for all axes.
 *
 * <p>Implement this interface, or put one together from functions with {@link #builder}.
 */
public interface Physics {
  /** Starts a physics with the given {@link #conservedVariables()}. */
  static PhysicsBuilder builder(String... conservedVariables) {
    return new PhysicsBuilder(List.of(conservedVariables));
  }

  /**
   * The names of the variables that users give and read, such as density, velocity and pressure.
   * There are as many as conserved variables. Each is an identifier other than x, y, z and t.
   */
  List<String> variables();

  /** Writes the flux A along {@code axis} of every conserved variable. */
  void flux(int axis, double[][] conserved, double[][] flux, int from, int to);

  /**
   * Writes the fluxes along x and y, with the very bits of {@link #flux}. Override it only for
   * speed, where the two share work.
   */
  default void fluxesInPlane(
      double[][] conserved, double[][] alongX, double[][] alongY, int from, int to) {
    flux(0, conserved, alongX, from, to);
    flux(1, conserved, alongY, from, to);
  }

  /** Writes a bound on the absolute eigenvalues of the Jacobian of the flux along {@code axis}. */
  void speed(int axis, double[][] conserved, double[] speed, int from, int to);

  /**
   * Writes a lower and an upper bound on the eigenvalues of the Jacobian of the flux along {@code
   * axis}, both within {@link #speed}. They keep shocks and contacts sharper where the waves lean
   * to one side. By default they are minus and plus the speed.
   */
  default void signedSpeeds(
      int axis, double[][] conserved, double[] slowest, double[] fastest, int from, int to) {
    speed(axis, conserved, fastest, from, to);
    for (int i = from; i < to; i++) {
      slowest[i] = -fastest[i];
    }
  }

  /** The names of the conserved variables u. By default they are the variables themselves. */
  default List<String> conservedVariables() {
    return variables();
  }

  /** Converts the variables to conserved ones. By default it copies them. */
  default void toConserved(double[][] variables, double[][] conserved, int from, int to) {
    copy(variables, conserved, from, to);
  }

  /** Inverts {@link #toConserved}. By default it copies. */
  default void toVariables(double[][] conserved, double[][] variables, int from, int to) {
    copy(conserved, variables, from, to);
  }

  /**
   * The names of the quantities that must stay above zero, such as density and pressure. A state is
   * admissible when it is finite and all of these are positive. Any bound can be put this way: for
   * {@code s < 1}, name the quantity {@code 1 - s}.
   *
   * <p>Stabilisers can guarantee admissibility if the admissible set is convex, and holds {@code u
   * ± A(u) / speed(u)} whenever it holds u.
   */
  default List<String> positiveQuantities() {
    return List.of();
  }

  /**
   * Writes the positive quantity number {@code quantity}. The default serves quantities that are
   * conserved variables; override it for any other.
   */
  default void positiveQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    copyVariable(
        positiveQuantities().get(quantity), "positiveQuantity", conserved, values, from, to);
  }

  /**
   * The names of the quantities that may be zero but not negative, such as a depth or the mass of
   * one species. They are kept at zero or above, to rounding, as the positive ones are kept above
   * it.
   *
   * <p>The flux and the speed may divide by one that is a conserved variable. Where that is zero to
   * rounding, the cell is empty: the variables whose flux divides by it are zero there too.
   */
  default List<String> nonNegativeQuantities() {
    return List.of();
  }

  /** As {@link #positiveQuantity}, for the {@link #nonNegativeQuantities()}. */
  default void nonNegativeQuantity(
      int quantity, double[][] conserved, double[] values, int from, int to) {
    copyVariable(
        nonNegativeQuantities().get(quantity), "nonNegativeQuantity", conserved, values, from, to);
  }

  /** The variables that form vectors. A wall reflects them, and a case may leave them out. */
  default List<VectorVariable> vectors() {
    return List.of();
  }

  /**
   * What a radial grid needs, if the engine cannot derive it. It can where each of the {@link
   * #vectors()} has a component round the axis, and where the flux of a radial component is a
   * pressure, with or without the momentum that a flow carries.
   */
  default Optional<HoopFlux> hoopFlux() {
    return Optional.empty();
  }

  /**
   * Whether the equations single out no axis: exchanging two axes, and the two components of each
   * of the {@link #vectors()}, exchanges their fluxes and their speed bounds, to rounding. It is a
   * claim for {@code kinetic plugin verify} to check, and changes no result.
   */
  default boolean treatsAxesAlike() {
    return false;
  }

  /**
   * Whether reflecting the {@link #vectors()} of a state across an axis reflects its fluxes and
   * keeps its speed bounds, swaps and negates its signed speeds along that axis, and keeps its
   * positive quantities, to the last bit. Walls rely on it. By default every physics with a vector
   * claims it.
   */
  default boolean isMirrorSymmetric() {
    return !vectors().isEmpty();
  }

  /**
   * Whether the {@link #positiveQuantities()} meet the condition under which stabilisers can
   * guarantee them. Stabilisers treat a physics that does not claim it all the same, but its runs
   * may fail.
   */
  default boolean guaranteesPositivity() {
    return true;
  }

  /** The flux that depends on gradients, if there is one. Each call may return the same object. */
  default Optional<Diffusion> diffusion() {
    return Optional.empty();
  }

  /**
   * Formulas of the {@link #variables()} by name, such as a temperature. A case may use these names
   * wherever it may use the variables, unless it defines them itself.
   */
  default Map<String, String> definitions() {
    return Map.of();
  }

  /**
   * The names of the coefficients that the physics takes from the case's {@code [fields]}, such as
   * the height of a bed. They vary in space and not in time, and a mirror leaves them as they are.
   *
   * <p>Their rows follow those of the variables, in this order, in every state that a method is
   * given. Results have rows for the variables alone. To make a field optional, ask {@link
   * Options#hasField}.
   */
  default List<String> fields() {
    return List.of();
  }

  /** Whether the equations have a right-hand side of their own, which {@link #addSource} gives. */
  default boolean hasSource() {
    return false;
  }

  /**
   * Adds the physics' own source to {@code rates}, as a {@link Source} does.
   *
   * @param gradients the derivatives of the {@link #fields()}, by the grid's axis and then by field
   */
  default void addSource(
      double[][] conserved, double[][][] gradients, double[][] rates, int from, int to) {}

  private void copyVariable(
      String name, String method, double[][] conserved, double[] values, int from, int to) {
    int variable = conservedVariables().indexOf(name);
    if (variable < 0) {
      throw new UnsupportedOperationException(
          name + " is not a conserved variable, so " + method + " has to compute it");
    }
    System.arraycopy(conserved[variable], from, values, from, to - from);
  }

  private static void copy(double[][] source, double[][] target, int from, int to) {
    int variables = Math.min(source.length, target.length);
    for (int variable = 0; variable < variables; variable++) {
      System.arraycopy(source[variable], from, target[variable], from, to - from);
    }
  }
}
