package kinetic.engine.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import kinetic.engine.boundary.GhostFiller;
import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;
import kinetic.engine.parallel.Team;
import kinetic.engine.scheme.Parts;
import kinetic.engine.scheme.RelaxationWeights;
import kinetic.engine.scheme.Scheme;
import kinetic.engine.transport.FaceShares;

/** Computes the result of the planned step from the current state, sweep by sweep. */
public final class Stepper {
  private final Scheme scheme;
  private final Workspace workspace;
  private final GhostFiller ghosts;
  private final Team team;
  private final SweepWorker[] workers;
  private final RelaxationWeights[] weights;
  private final IntConsumer sweepTask = this::sweepShare;
  private final IntConsumer surveyTask = this::surveyShare;
  private int sweep;
  private boolean blended;
  private State surveyed;

  /** Takes the parts and the shares of first order of each member of the team. */
  public Stepper(
      Scheme scheme,
      List<Parts> parts,
      IntFunction<FaceShares> shares,
      Workspace workspace,
      GhostFiller ghosts,
      Team team) {
    this.scheme = scheme;
    this.workspace = workspace;
    this.ghosts = ghosts;
    this.team = team;
    surveyed = workspace.current();
    workers = new SweepWorker[team.size()];
    for (int thread = 0; thread < workers.length; thread++) {
      Tile[] tiles =
          Tile.shareOf(
              scheme.layout(),
              thread,
              workers.length,
              scheme.isMostlyLinear(parts.get(thread)) ? Tile.WIDE : Tile.NARROW);
      workers[thread] =
          new SweepWorker(scheme, parts.get(thread), workspace, tiles, shares.apply(thread));
    }
    weights =
        Arrays.stream(scheme.schedule().sweeps())
            .map(each -> new RelaxationWeights(scheme.schedule().tableau(), each))
            .toArray(RelaxationWeights[]::new);
  }

  /**
   * Takes the step. The current state's ghost points have to be filled.
   *
   * @param blended whether some faces have a share of first order
   * @return the largest speed bound of the result, or NaN if it is not admissible
   */
  public double attempt(boolean blended) {
    this.blended = blended;
    for (sweep = 0; sweep < weights.length; sweep++) {
      for (int stage : scheme.schedule().sweeps()[sweep].inputs) {
        if (stage != 0) {
          ghosts.fill(workspace.stage(stage), workspace.timeOf(stage), workspace.lambda());
        }
      }
      if (scheme.storesWaves()) {
        weights[sweep].update(workspace.length() / scheme.epsilon());
      }
      team.run(sweepTask);
    }
    return largestSpeed(workspace.result());
  }

  /** Returns the largest speed bound of a state, or NaN if it is not admissible. */
  public double survey(State state) {
    surveyed = state;
    team.run(surveyTask);
    return largestSpeed(state);
  }

  /** How many face values the stabiliser at a position has changed. */
  public long facesChangedBy(int stabiliser) {
    return Arrays.stream(workers).mapToLong(worker -> worker.rule().changedBy(stabiliser)).sum();
  }

  private void sweepShare(int thread) {
    workers[thread].sweep(sweep, weights[sweep], blended);
  }

  private void surveyShare(int thread) {
    workers[thread].survey(surveyed);
  }

  private double largestSpeed(State state) {
    double speed = 0;
    state.ranges().clear();
    for (SweepWorker worker : workers) {
      state.ranges().include(worker.ranges());
      speed = Math.max(speed, worker.speed());
    }
    return speed;
  }
}
