package kinetic.engine.mesh.ghost;

import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Points;

/** A rule with one condition for the diffusion on its whole side. */
record Uniform(Boundary.Rule rule, SideConditions.Kind kind) implements Reflecting {
  @Override
  public void fill(GhostPoints ghosts, int from, int to) {
    rule.fill(ghosts, from, to);
  }

  @Override
  public void describe(Points ghosts, int side, SideConditions conditions, int from, int to) {
    conditions.set(kind, from, to);
  }
}
