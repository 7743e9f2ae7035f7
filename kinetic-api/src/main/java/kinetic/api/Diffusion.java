package kinetic.api;

import java.util.List;

/**
 * The part of a physics that depends on gradients: G in {@code du/dt + div A(u) = div G(q, grad
 * q)}. The quantities q are functions of the state, such as velocity and temperature. The heat
 * equation has {@code q = u} and {@code G = D grad u}.
 *
 * <p>The engine brings q and its gradients to the faces of the cells, and asks for G there. As in
 * {@link Physics}, the rows may hold any values: return what the arithmetic gives, and do not
 * throw.
 */
public interface Diffusion {
  /** The name of the quantity that a wall with a temperature holds. */
  String TEMPERATURE = "T";

  /**
   * The names of the quantities q. A coefficient that the flux needs may be one of them. One that
   * is no part of a vector, and is not negative in two cells, is not negative between them.
   */
  List<String> quantities();

  /** Writes the quantities of some states. */
  void toQuantities(double[][] conserved, double[][] quantities, int from, int to);

  /**
   * Writes G along {@code axis}, for each conserved variable that it {@link #changes}.
   *
   * @param gradients by direction and quantity. There are three directions on any grid. Along one
   *     that the grid lacks they are zero, except for what its curvature adds to vectors.
   */
  void flux(
      int axis, double[][] quantities, double[][][] gradients, double[][] flux, int from, int to);

  /**
   * Writes a bound on the diffusivities of a state, in length squared over time: no short wave with
   * the wave number k decays faster than at {@code bound * k^2}. A state whose bound is negative is
   * not admissible.
   */
  void diffusivity(double[][] conserved, double[] bound, int from, int to);

  /**
   * The quantities that form vectors, which a wall reflects. A no-slip wall holds the first one,
   * which has to stand for the first of {@link Physics#vectors()}.
   */
  default List<VectorVariable> vectors() {
    return List.of();
  }

  /** Whether the flux reads a quantity itself. If not, the engine saves the work for that row. */
  default boolean readsValue(int quantity) {
    return true;
  }

  /** As {@link #readsValue}, for a gradient in the flux along {@code axis}. */
  default boolean readsGradient(int axis, int direction, int quantity) {
    return true;
  }

  /** Whether a conserved variable has a flux G. If not, its row of the flux is ignored. */
  default boolean changes(int variable) {
    return true;
  }
}
