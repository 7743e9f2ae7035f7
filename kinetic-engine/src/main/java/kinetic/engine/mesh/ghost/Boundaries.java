package kinetic.engine.mesh.ghost;

import java.util.List;
import kinetic.api.Boundary;

/**
 * One thread's boundaries.
 *
 * @param sides for each axis, the lower side and then the upper
 */
public record Boundaries(List<Boundary> sides) {
  public Boundary at(int axis, boolean upper) {
    return sides.get(2 * axis + (upper ? 1 : 0));
  }

  public boolean isPeriodic(int axis) {
    return at(axis, false) instanceof Boundary.Periodic;
  }
}
