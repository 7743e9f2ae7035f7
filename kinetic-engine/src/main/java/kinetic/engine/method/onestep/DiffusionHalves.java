package kinetic.engine.method.onestep;

import jakarta.inject.Inject;
import java.util.function.IntConsumer;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.diffusion.WallDiffusion;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Step;

/**
 * The diffusion D around the passes P of a step, by the trapezoidal rule:
 *
 * <pre>
 * half = u + dt / 2 D(u)
 * new  = P(half) + dt / 2 D(P(half) + half - u)
 * </pre>
 *
 * It is of second order, and evaluates D only on states that belong to the start and to the end of
 * the step, where the boundaries are right. With |P| at most 1, it is stable while the fastest
 * decay times dt is at most 2, whatever the cfl of the passes.
 *
 * <p>A careful step takes the second D at P(half), which is of first order, and both with {@link
 * SafeFaces}.
 */
final class DiffusionHalves {
  /** What the threads do next. */
  static final class Sweep {
    State source;
    State base;
    State target;
    double time;
    double length;
    boolean isCareful;
    boolean isFinal;

    Sweep(State any) {
      source = any;
      base = any;
      target = any;
    }
  }

  private final Layout layout;
  private final States states;
  private final PerThread<DiffusionWorker> workers;
  private final GhostFiller ghosts;
  private final WallDiffusion walls;
  private final Team team;
  private final Sweep sweep;
  private final IntConsumer diffuseTask = this::diffuseShare;
  private final IntConsumer predictTask = this::predictShare;

  @Inject
  DiffusionHalves(
      Layout layout,
      States states,
      PerThread<DiffusionWorker> workers,
      GhostFiller ghosts,
      WallDiffusion walls,
      Team team) {
    this.layout = layout;
    this.states = states;
    this.workers = workers;
    this.ghosts = ghosts;
    this.walls = walls;
    this.team = team;
    sweep = new Sweep(states.old());
  }

  /** Returns the state for the passes to start from. */
  State first(Step step, boolean carefully) {
    sweep.length = step.length() / 2;
    sweep.isCareful = carefully;
    walls.beginStep();
    // The passes go on with what the sources have made of the held states.
    if (step.isSplit() && ghosts.holdsStates() && !carefully) {
      copyGhostCells(states.old().conserved(), states.spare().conserved());
    }
    diffuse(states.old(), step.time(), states.old(), states.spare(), false);
    return states.spare();
  }

  /** Completes the result that the passes have left, and shows it to the surveyors. */
  void second(Step step) {
    if (sweep.isCareful) {
      diffuse(states.result(), step.end(), states.result(), states.spare(), true);
      states.takeSpareAsResult();
    } else {
      team.run(predictTask);
      diffuse(states.spare(), step.end(), states.result(), states.result(), true);
    }
  }

  private void diffuse(State source, double time, State base, State target, boolean isFinal) {
    ghosts.fill(source, time);
    walls.evaluate(source, time, 0.5);
    sweep.source = source;
    sweep.time = time;
    sweep.base = base;
    sweep.target = target;
    sweep.isFinal = isFinal;
    team.run(diffuseTask);
  }

  private void copyGhostCells(Field source, Field target) {
    for (int row = 0; row < layout.rowCount(); row++) {
      int first = layout.first(), end = layout.end(row), ghosts = layout.ghosts();
      for (int v = 0; v < source.row(row).length; v++) {
        double[] from = source.row(row)[v], to = target.row(row)[v];
        if (holdsCells(row, 1) && holdsCells(row, 2)) {
          System.arraycopy(from, first - ghosts, to, first - ghosts, ghosts);
          System.arraycopy(from, end, to, end, ghosts);
        } else {
          System.arraycopy(from, 0, to, 0, from.length);
        }
      }
    }
  }

  private boolean holdsCells(int row, int axis) {
    return layout.position(row, axis) >= 0 && layout.position(row, axis) < layout.cells(axis);
  }

  private void diffuseShare(int thread) {
    workers.get(thread).diffuse(sweep);
  }

  private void predictShare(int thread) {
    workers.get(thread).predict(states.old(), states.spare(), states.result());
  }
}
