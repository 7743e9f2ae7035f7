package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.engine.mesh.ghost.SideReading;
import kinetic.engine.mesh.ghost.SideTask;

/**
 * Gives the held ghost points their state at the middle of the step, where it is the same one cell
 * farther out. Half a step of its own flux cannot bring such a state there.
 */
final class Centring implements SideTask {
  private final SideReading here;
  private final SideReading farther;
  double time;

  @Inject
  Centring(SideReading here, SideReading farther) {
    this.here = here;
    this.farther = farther;
  }

  @Override
  public void visit(Boundary.Rule rule, GhostPoints ghosts, int from, int to) {
    here.read(rule, ghosts, time, false, from, to);
    farther.read(rule, ghosts, time, true, from, to);
    int start = from;
    for (int i = from; i <= to; i++) {
      if (i == to || !isFlat(i)) {
        if (start < i) {
          ghosts.hold(here.variables(), start, i);
        }
        start = i + 1;
      }
    }
  }

  private boolean isFlat(int i) {
    boolean flat =
        here.action(i) == SideReading.Action.HOLD && farther.action(i) == SideReading.Action.HOLD;
    for (int v = 0; v < here.variables().length; v++) {
      flat &= here.variables()[v][i] == farther.variables()[v][i];
    }
    return flat;
  }
}
