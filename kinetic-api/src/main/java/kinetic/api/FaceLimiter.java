package kinetic.api;

/** Changes face values after the stencil has computed them. Limiters act in the case's order. */
public non-sealed interface FaceLimiter extends Stabiliser {
  /**
   * Limits the face values of every variable of one wave, in place.
   *
   * @return how many values it changed
   */
  int limit(WaveWindow wave, double[][] faces, int from, int to);

  /**
   * The roughness below which the engine may skip this limiter, which is much faster; 0 for never.
   *
   * <p>A point is rough along an axis if the second difference of a conserved variable exceeds this
   * share of the variable's spread over the grid, or of its size if it has to be positive. A face
   * is skipped if the two points on either side are smooth for every limiter of the case. The faces
   * that remain may be handed over in any arrangement, so their indices say nothing of their place.
   */
  default double smoothBelow() {
    return 0;
  }
}
