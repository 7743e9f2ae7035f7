package kinetic.engine.method.relaxation.transport;

/**
 * The shares of first order that guards ask for. Face i of a row is the lower face of its cell i.
 */
public interface FaceShares {
  /** No face has a share. */
  FaceShares NONE = (axis, row, shares, from, to) -> false;

  /** Writes the shares of a row of faces and returns true, or returns false if all are 0. */
  boolean fill(int axis, int row, double[] shares, int from, int to);

  /** Blends toward the first-order value. A full share discards the other even if it is NaN. */
  static double blend(double high, double low, double share) {
    return share == 0 ? high : share == 1 ? low : (1 - share) * high + share * low;
  }
}
