package kinetic.api;

/**
 * A stencil whose weights depend on the data, such as WENO. {@link #weights()} gives the weights
 * that it tends to on smooth data: they fix the points that it may read and its stability limit.
 */
public interface NonlinearStencil extends Stencil {
  /** Writes the face values of every variable of one wave. */
  void reconstruct(WaveWindow wave, double[][] faces, int from, int to);
}
