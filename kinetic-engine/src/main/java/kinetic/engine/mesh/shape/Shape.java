package kinetic.engine.mesh.shape;

import java.util.function.DoubleConsumer;

/** A region of space, which any thread may ask about. */
public interface Shape {
  /** Collects the points of a surface that may be the nearest to a given one. */
  interface Feet {
    /** How far away a point may be and still count. It shrinks as points are offered. */
    double reach();

    /**
     * Takes a point.
     *
     * @param normal the outward unit normal of the piece of surface that it is on
     * @param onRim whether it is on an edge or a corner of that piece, and so not along the normal
     */
    void offer(double[] foot, double[] normal, boolean onRim);
  }

  Bounds bounds();

  /** Whether a point is inside. Only a formula leaves out the points of its surface. */
  boolean contains(double[] point);

  /** Sets the flags of those points of a row along x that are inside, and clears none. */
  default void markRow(double[] xs, double y, double z, boolean[] inside) {
    double[] point = {0, y, z};
    for (int i = 0; i < xs.length; i++) {
      point[0] = xs[i];
      inside[i] |= contains(point);
    }
  }

  /** Offers, of each piece of the surface that is within reach, the nearest point. */
  void offerFeet(double[] point, Feet feet);

  /**
   * Gives the coordinates, in any order, at which the line along an axis through a point meets the
   * surface between two coordinates. It may give others too.
   */
  void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts);

  /** The fraction of the way at which a segment enters, from a point outside to one inside. */
  default double entry(double[] outside, double[] inside) {
    double[] way = Vectors.minus(inside, outside);
    double before = 0;
    double after = 1;
    while (after - before > 0x1p-44) {
      double middle = (before + after) / 2;
      if (contains(Vectors.along(outside, middle, way))) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }
}
