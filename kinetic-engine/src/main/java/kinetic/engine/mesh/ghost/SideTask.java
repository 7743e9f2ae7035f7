package kinetic.engine.mesh.ghost;

import kinetic.api.Boundary;
import kinetic.api.GhostPoints;

/** One thread's work on the lines of ghost points of a side, in place of its rule. */
public interface SideTask {
  void visit(Boundary.Rule rule, GhostPoints ghosts, int from, int to);
}
