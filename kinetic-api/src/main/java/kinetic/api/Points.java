package kinetic.api;

/** Where and when the points of a row are. Implemented by the engine. */
public interface Points {
  /** The coordinates along one of the grid's axes, indexed like the rows of the same call. */
  double[] coordinate(int axis);

  /** The simulated time. */
  double time();
}
