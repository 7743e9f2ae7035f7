package kinetic.api;

/**
 * Gives the value of a wave at a face, as a weighted sum of its values at nearby points.
 *
 * <p>Points are numbered along the wave's direction of travel: 0 is just upwind of the face, and 1
 * is just downwind. The engine mirrors the stencil for waves that travel the other way.
 *
 * @see NonlinearStencil
 */
public interface Stencil {
  /** The order of accuracy on smooth data. */
  int order();

  /** The number of the point that the first weight belongs to; at most 0. */
  int firstPoint();

  /** The weights of consecutive points. They include point 0, and their sum is 1. */
  double[] weights();
}
