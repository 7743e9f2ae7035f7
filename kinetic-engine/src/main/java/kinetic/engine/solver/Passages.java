package kinetic.engine.solver;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.Couplings;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.Ranges;
import kinetic.engine.mesh.Segments;
import kinetic.engine.mesh.Speeds;
import kinetic.engine.mesh.State;
import kinetic.engine.parallel.Ranks;

/**
 * The speeds that cells pass through while a source takes them to new states. If the flux is not
 * convex, these can be far above those at both ends, as when a well fills a dry medium.
 */
final class Passages {
  /** Only a step that takes a variable this far beyond its range, for its size, is looked into. */
  private static final double FAR = 0.1;

  /** A change may be a million times too large, so the search closes in on its start. */
  private static final int ZOOMS = 5, ZOOM = 16;

  private final Layout layout;
  private final Segments segments;
  private final Ranks ranks;
  private final Ranges old;
  private final Speeds speeds;
  private final boolean[] isComponent;
  private final double[][] target;
  private final int[] rows;

  @Inject
  Passages(Layout layout, Physics physics, Segments segments, Ranks ranks) {
    this.layout = layout;
    this.segments = segments;
    this.ranks = ranks;
    isComponent = Couplings.componentsOf(physics);
    old = new Ranges(isComponent.length);
    speeds = new Speeds(layout.dimensions());
    target = new double[isComponent.length][1];
    rows = layout.cellRows();
  }

  /** Takes the solution at the start of an attempt. */
  void begin(State state) {
    old.clear();
    old.include(state.ranges());
  }

  /** The peaks between each cell's two states, over all ranks, or zeros if there are none. */
  Speeds between(State before, State after) {
    speeds.clear();
    if (leavesRanges(after.ranges())) {
      for (int row : rows) {
        double[][] start = before.conserved().row(row), end = after.conserved().row(row);
        for (int i = layout.first(); i < layout.end(row); i++) {
          for (int axis = 0;
              axis < layout.dimensions() && goesFar(end, i, after.ranges());
              axis++) {
            search(axis, start, end, i);
          }
        }
      }
      speeds.join(ranks);
    }
    return speeds;
  }

  private boolean leavesRanges(Ranges reached) {
    for (int v = 0; v < isComponent.length; v++) {
      if (isFar(v, reached.least(v), reached) || isFar(v, reached.largest(v), reached)) {
        return true;
      }
    }
    return false;
  }

  private boolean goesFar(double[][] states, int i, Ranges reached) {
    for (int v = 0; v < isComponent.length; v++) {
      if (isFar(v, states[v][i], reached)) {
        return true;
      }
    }
    return false;
  }

  private boolean isFar(int v, double value, Ranges reached) {
    double room = FAR * Math.max(old.size(v), reached.size(v));
    return !isComponent[v] && (value < old.least(v) - room || value > old.largest(v) + room);
  }

  private void search(int axis, double[][] start, double[][] end, int i) {
    for (int v = 0; v < target.length; v++) {
      target[v][0] = end[v][i];
    }
    for (int zoom = 0; zoom < ZOOMS && segments.sample(axis, start, i, target, 0); zoom++) {
      if (!(segments.peak() > FluxShape.PEAK * segments.atEnds())) {
        return;
      }
      speeds.include(axis, segments.peak());
      for (int v = 0; v < target.length; v++) {
        target[v][0] = start[v][i] + (target[v][0] - start[v][i]) / ZOOM;
      }
    }
  }
}
