package kinetic.api;

/** Changes face values after the stencil has computed them. Limiters act in the case's order. */
public non-sealed interface FaceLimiter extends Stabiliser {
  /**
   * Limits the face values of every variable of one wave, in place.
   *
   * @return how many values it changed
   */
  int limit(WaveWindow wave, double[][] faces, int from, int to);
}
