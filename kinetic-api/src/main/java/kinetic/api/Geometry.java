package kinetic.api;

import java.util.Locale;

/** What the coordinates of a grid mean. Where there is a radius, it is the last axis. */
public enum Geometry {
  /** All axes are straight. */
  CARTESIAN,
  /**
   * Nothing varies round an axis. On a line, x is the radius, and a vector's further components
   * point round the axis and along it. In 2D, x runs along the axis, y is the radius, and a third
   * component points round the axis.
   */
  CYLINDRICAL,
  /** Nothing varies but with x, the distance from a centre. */
  SPHERICAL;

  /** The word for it in a case. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
