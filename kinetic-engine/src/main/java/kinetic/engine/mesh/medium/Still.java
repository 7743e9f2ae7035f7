package kinetic.engine.mesh.medium;

import java.util.Objects;
import kinetic.api.Points;
import org.jspecify.annotations.Nullable;

/** Other points at time 0. Whoever has given them does not learn that the time was read. */
final class Still implements Points {
  private static final int NONE = -1;

  private @Nullable Points points;
  private int movedAxis = NONE;
  private double[] moved = {};

  Still at(Points others) {
    return at(others, NONE, moved);
  }

  /** With other coordinates along one axis. */
  Still at(Points others, int axis, double[] coordinates) {
    points = others;
    movedAxis = axis;
    moved = coordinates;
    return this;
  }

  @Override
  public double[] coordinate(int axis) {
    return axis == movedAxis ? moved : Objects.requireNonNull(points).coordinate(axis);
  }

  @Override
  public double time() {
    return 0;
  }
}
