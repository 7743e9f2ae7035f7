package kinetic.engine.solver;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Boundary;
import kinetic.api.GhostPoints;
import kinetic.api.Grid;
import kinetic.api.Physics;
import kinetic.engine.mesh.ActiveAxes;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Timing;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.mesh.ghost.Reflecting;
import kinetic.engine.mesh.ghost.SideReading;
import kinetic.engine.mesh.ghost.SideTask;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;

/**
 * Finds the axes of one cell along which nothing can vary: those whose sides are periodic, repeat
 * the cell, or mirror it while it is its own mirror image. A radius is never one of them.
 */
@Singleton
final class ThinAxes {
  /** Finds what the rules of an axis do. */
  static final class Witness implements SideTask {
    private final SideReading reading;
    private final double[] found = new double[2];

    @Inject
    Witness(SideReading reading) {
      this.reading = reading;
    }

    @Override
    public void visit(Boundary.Rule rule, GhostPoints ghosts, int from, int to) {
      reading.examine(rule, ghosts, from, to);
      boolean varies =
          reading.timing().dependence() != Timing.Dependence.NONE || Reflecting.mayStick(rule);
      for (int i = from; i < to; i++) {
        varies |= reading.action(i) == SideReading.Action.HOLD;
        found[MIRRORS] = reading.action(i) == SideReading.Action.MIRROR ? 1 : found[MIRRORS];
      }
      found[VARIES] = varies ? 1 : found[VARIES];
    }
  }

  private static final int VARIES = 0, MIRRORS = 1;

  private final int[] thin;
  private final int[][] flipped;
  private final boolean[] mirrored;
  private final ActiveAxes axes;
  private final GhostFiller ghosts;
  private final PerThread<Witness> witnesses;
  private final Ranks ranks;
  private final double[] found = new double[2];

  @Inject
  ThinAxes(
      Layout layout,
      Physics physics,
      ActiveAxes axes,
      GhostFiller ghosts,
      PerThread<Witness> witnesses,
      Ranks ranks) {
    this.axes = axes;
    this.ghosts = ghosts;
    this.witnesses = witnesses;
    this.ranks = ranks;
    thin = of(layout.grid());
    mirrored = new boolean[layout.dimensions()];
    flipped = new int[layout.dimensions()][];
    Arrays.setAll(
        flipped,
        axis ->
            IntStream.range(0, physics.variables().size())
                .filter(v -> physics.vectors().stream().anyMatch(vector -> vector.flips(v, axis)))
                .toArray());
  }

  static int[] of(Grid grid) {
    return IntStream.range(0, grid.dimensions())
        .filter(axis -> grid.cells(axis) == 1 && axis != grid.radialAxis())
        .toArray();
  }

  /** Sets the active axes for a step from a state. */
  void review(State state, double time) {
    for (int axis : thin) {
      for (int thread = 0; thread < witnesses.size(); thread++) {
        witnesses.get(thread).reading.timing().begin(time, time, false);
        Arrays.fill(witnesses.get(thread).found, 0);
      }
      ghosts.visit(state, axis, 1, witnesses);
      Arrays.fill(found, 0);
      for (int thread = 0; thread < witnesses.size(); thread++) {
        Maxima.include(found, witnesses.get(thread).found);
      }
      ranks.max(found);
      mirrored[axis] = found[MIRRORS] > 0;
      axes.set(axis, found[VARIES] > 0 || differsFromImage(state, axis));
    }
  }

  /** Activates the axes along which a source or an inflow has pushed, and tells if there is one. */
  boolean wake(State result) {
    boolean woken = false;
    for (int axis : thin) {
      if (!axes.has(axis) && differsFromImage(result, axis)) {
        axes.set(axis, true);
        woken = true;
      }
    }
    return woken;
  }

  private boolean differsFromImage(State state, int axis) {
    boolean differs = false;
    for (int variable : flipped[axis]) {
      differs |= state.ranges().size(variable) != 0;
    }
    return mirrored[axis] && differs;
  }
}
