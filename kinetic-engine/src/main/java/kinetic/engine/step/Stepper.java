package kinetic.engine.step;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import kinetic.engine.boundary.GhostFiller;
import kinetic.engine.grid.State;
import kinetic.engine.grid.Tile;
import kinetic.engine.grid.Zones;
import kinetic.engine.parallel.Ranks;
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
  private final Ranks ranks;
  private final Zones[] zones;
  private final SweepWorker[] workers;
  private final RelaxationWeights[] weights;
  private final IntConsumer interiorTask = this::sweepInterior;
  private final IntConsumer rimTask = this::sweepRim;
  private final IntConsumer surveyTask = this::surveyShare;
  private final Consumer<double[]> maximumOverRanks;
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
      Team team,
      Ranks ranks) {
    this.ranks = ranks;
    maximumOverRanks = ranks::max;
    this.scheme = scheme;
    this.workspace = workspace;
    this.ghosts = ghosts;
    this.team = team;
    surveyed = workspace.current();
    workers = new SweepWorker[team.size()];
    zones = new Zones[team.size()];
    for (int thread = 0; thread < workers.length; thread++) {
      int widest = scheme.isMostlyLinear(parts.get(thread)) ? Tile.WIDE : Tile.NARROW;
      Tile[] tiles = Tile.shareOf(scheme.layout(), thread, workers.length, widest);
      zones[thread] = new Zones(scheme.layout(), thread, workers.length, widest);
      workers[thread] =
          new SweepWorker(scheme, parts.get(thread), workspace, tiles, shares.apply(thread));
    }
    weights =
        Arrays.stream(scheme.schedule().sweeps())
            .map(each -> new RelaxationWeights(scheme.schedule().tableau(), each))
            .toArray(RelaxationWeights[]::new);
  }

  /**
   * Takes the step. The current state's ghost points have to be filled, except those that other
   * ranks have.
   *
   * @param blended whether some faces have a share of first order
   * @return the largest speed bound of the result, or NaN if it is not admissible
   */
  public double attempt(boolean blended) {
    this.blended = blended;
    for (sweep = 0; sweep < weights.length; sweep++) {
      for (int stage : scheme.schedule().sweeps()[sweep].inputs) {
        if (stage == 0) {
          ghosts.startSharing(workspace.current());
        } else {
          ghosts.startFilling(workspace.stage(stage), workspace.timeOf(stage), workspace.lambda());
        }
      }
      if (scheme.storesWaves()) {
        weights[sweep].update(workspace.length() / scheme.epsilon());
      }
      team.run(interiorTask);
      if (ranks.size() > 1) {
        ghosts.await();
        team.run(rimTask);
      }
    }
    return largestSpeed(workspace.result());
  }

  /** Returns the largest speed bound of a state, or NaN if it is not admissible. */
  public double survey(State state) {
    surveyed = state;
    team.run(surveyTask);
    return largestSpeed(state);
  }

  /** How many of this rank's face values the stabiliser at a position has changed. */
  public long facesChangedBy(int stabiliser) {
    return Arrays.stream(workers).mapToLong(worker -> worker.rule().changedBy(stabiliser)).sum();
  }

  private void sweepInterior(int thread) {
    workers[thread].beginSweep();
    for (Tile tile : zones[thread].interior()) {
      if (thread == 0) {
        ghosts.poll();
      }
      workers[thread].sweep(sweep, weights[sweep], blended, tile);
    }
  }

  private void sweepRim(int thread) {
    for (Tile tile : zones[thread].rim()) {
      workers[thread].sweep(sweep, weights[sweep], blended, tile);
    }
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
    state.ranges().join(maximumOverRanks);
    return ranks.max(speed);
  }
}
