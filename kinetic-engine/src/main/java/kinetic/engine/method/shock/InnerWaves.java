package kinetic.engine.method.shock;

import jakarta.inject.Inject;
import kinetic.api.Physics;
import kinetic.engine.mesh.Segments;
import kinetic.engine.mesh.Turns;

/**
 * What a flux that is not convex asks of a face: speeds that bound the states between its two
 * sides, and edges that do not sharpen a jump across a turn of the speed. Sharpened, such a jump
 * stays a single shock where the entropy solution has a shock and a fan.
 */
public final class InnerWaves {
  /** A cell is flat if a turn lies within this many times the span of its edges. */
  private static final double REACH = 2;

  private final Turns turns;
  private final Segments segments;
  private final double[][] stretched;

  @Inject
  InnerWaves(Turns turns, Physics physics) {
    this.turns = turns;
    segments = new Segments(physics);
    stretched = new double[physics.variables().size()][2];
  }

  /** For estimates that may take any flux as convex. */
  public static InnerWaves none(Physics physics) {
    return new InnerWaves(new Turns(), physics);
  }

  /** Widens the slowest and the fastest speeds at the left states of some faces. */
  void widen(int axis, double[][] states, int left, int right, int count, double[][] speeds) {
    for (int n = 0; turns.lieAlong(axis) && n < count; n++) {
      double slowest = speeds[0][left + n], fastest = speeds[1][left + n];
      if (states.length == 1) {
        double a = states[0][left + n], b = states[0][right + n];
        for (int m = turns.above(Math.min(a, b)); m <= turns.below(Math.max(a, b)); m++) {
          slowest = turns.slowest(axis)[m] < slowest ? turns.slowest(axis)[m] : slowest;
          fastest = turns.fastest(axis)[m] > fastest ? turns.fastest(axis)[m] : fastest;
        }
      } else if (segments.sample(axis, states, left + n, states, right + n)) {
        slowest = Math.min(slowest, segments.slowest());
        fastest = Math.max(fastest, segments.fastest());
      }
      speeds[0][left + n] = slowest;
      speeds[1][left + n] = fastest;
    }
  }

  /** Takes the arguments of {@link SoundEdges#enforce}. */
  void flatten(
      int axis, double[][] cells, int first, double[][] edges, int lower, int upper, int count) {
    for (int n = 0; turns.lieAlong(axis) && n < count; n++) {
      for (int v = 0; v < cells.length; v++) {
        double own = cells[v][first + n];
        stretched[v][0] = own + REACH * (edges[v][lower + n] - own);
        stretched[v][1] = own + REACH * (edges[v][upper + n] - own);
      }
      if (spansTurn(axis)
          || (cells.length == 1 && leavesRange(edges[0][lower + n], edges[0][upper + n]))) {
        SoundEdges.flatten(cells, first + n, edges, lower + n, upper + n);
      }
    }
    // A cell whose waves leave through both edges can keep up a jump that should open into a fan.
    for (int n = 0; turns.hasSonicValue(axis) && n < count; n++) {
      if (turns.part(axis, edges[0][lower + n], edges[0][upper + n])) {
        SoundEdges.flatten(cells, first + n, edges, lower + n, upper + n);
      }
    }
  }

  private boolean spansTurn(int axis) {
    if (stretched.length > 1) {
      return segments.sample(axis, stretched, 0, stretched, 1) && segments.peaks();
    }
    double a = stretched[0][0], b = stretched[0][1];
    int[] below = turns.turnsBelow(axis);
    return below[turns.above(Math.max(a, b))] != below[turns.below(Math.min(a, b))];
  }

  private boolean leavesRange(double a, double b) {
    return Math.min(a, b) < turns.least() || Math.max(a, b) > turns.largest();
  }
}
