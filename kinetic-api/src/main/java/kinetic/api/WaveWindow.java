package kinetic.api;

/**
 * The values of one wave around a row of faces. Implemented by the engine.
 *
 * <p>Points are numbered as for a {@link Stencil}, so one formula serves every axis and direction.
 * For face {@code i}, the value at a point is {@code row(variable, point)[i + offset(point)]}.
 */
public interface WaveWindow {
  /** The axis that the faces are normal to. */
  int axis();

  /** The row that holds a point's values of one conserved variable. */
  double[] row(int variable, int point);

  /** What to add to the index of a face to find a point in its row. */
  int offset(int point);

  /** The value at one point around one face. Taking rows outside the loop is faster. */
  default double value(int variable, int point, int face) {
    return row(variable, point)[face + offset(point)];
  }
}
