package kinetic.engine.method.relaxation.step;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import kinetic.engine.mesh.State;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Wavefront;
import kinetic.engine.mesh.Zones;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.scheme.RelaxationWeights;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;

/** Computes the result of the planned step from the current state, sweep by sweep. */
public final class Stepper {
  private final Scheme scheme;
  private final Workspace workspace;
  private final GhostFiller ghosts;
  private final Team team;
  private final Ranks ranks;
  private final boolean hasWavefront;

  /** By thread and sweep: the cores of the wavefront, if there is one, and all other tiles. */
  private final Tile[][] cores;

  private final Zones[][] zones;
  private final SweepWorker[] workers;
  private final RelaxationWeights[] weights;
  private final IntConsumer coreTask = this::sweepCores;
  private final IntConsumer interiorTask = this::sweepInterior;
  private final IntConsumer rimTask = this::sweepRim;
  private final IntConsumer surveyTask = this::surveyShare;
  private final Consumer<double[]> maximumOverRanks;
  private int sweep;

  private State surveyed;

  /** Takes the parts and the shares of first order of each member of the team. */
  public Stepper(
      Scheme scheme,
      List<SchemeParts> parts,
      IntFunction<FaceShares> shares,
      Optional<Wavefront> wavefront,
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
    hasWavefront = wavefront.isPresent();
    int sweeps = scheme.schedule().sweeps().length;
    cores = new Tile[team.size()][hasWavefront ? sweeps : 0];
    zones = new Zones[team.size()][sweeps];
    for (int member = 0; member < workers.length; member++) {
      int thread = member;
      int widest = scheme.isMostlyLinear(parts.get(thread)) ? Tile.WIDE : Tile.NARROW;
      if (wavefront.isPresent()) {
        Arrays.setAll(cores[thread], number -> wavefront.get().core(thread, number));
        Arrays.setAll(zones[thread], number -> wavefront.get().rest(thread, number));
      } else {
        Arrays.fill(zones[thread], new Zones(scheme.layout(), thread, workers.length, widest));
      }
      Tile[] tiles = Tile.shareOf(scheme.layout(), thread, workers.length, widest);
      workers[thread] =
          new SweepWorker(
              scheme, parts.get(thread), workspace, tiles, shares.apply(thread), hasWavefront);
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
    for (SweepWorker worker : workers) {
      worker.beginStep(blended);
    }
    for (int number = 0; scheme.storesWaves() && number < weights.length; number++) {
      weights[number].update(workspace.length() / scheme.epsilon());
    }
    for (sweep = 0; sweep < weights.length; sweep++) {
      for (int stage : scheme.schedule().sweeps()[sweep].inputs) {
        if (stage == 0) {
          ghosts.startSharing(workspace.current());
        } else {
          ghosts.startFilling(
              workspace.stage(stage),
              workspace.timeOf(stage),
              workspace.lambda(),
              hasWavefront ? 1 : 0);
        }
      }
      team.run(hasWavefront && sweep == 0 ? coreTask : interiorTask);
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

  /** The first sweep's core is all of its interior. */
  private void sweepCores(int thread) {
    Tile[] own = cores[thread];
    for (int number = 0; number < own.length; number++) {
      workers[thread].begin(number, own[number]);
    }
    for (int front = 0; front < own[0].rowCount(); front += Wavefront.STRIDE) {
      if (thread == 0) {
        ghosts.poll();
      }
      for (int number = 0; number < own.length; number++) {
        // A core starts late by its inset, and its sweep lags by as much again.
        int first = front - 2 * (own[number].firstJ() - own[0].firstJ());
        int end = Math.min(first + Wavefront.STRIDE, own[number].rowCount());
        if (end > 0) {
          advance(thread, number, own[number], Math.max(first, 0), end);
        }
      }
    }
  }

  private void sweepInterior(int thread) {
    for (Tile tile : zones[thread][sweep].interior()) {
      if (thread == 0) {
        ghosts.poll();
      }
      sweepTile(thread, tile);
    }
  }

  private void sweepRim(int thread) {
    for (Tile tile : zones[thread][sweep].rim()) {
      sweepTile(thread, tile);
    }
  }

  private void sweepTile(int thread, Tile tile) {
    workers[thread].begin(sweep, tile);
    advance(thread, sweep, tile, 0, tile.rowCount());
  }

  private void advance(int thread, int number, Tile tile, int first, int end) {
    workers[thread].advance(number, weights[number], tile, first, end);
    if (hasWavefront && number + 1 < weights.length) {
      for (int stage : scheme.schedule().sweeps()[number + 1].inputs) {
        ghosts.fillRowEnds(
            thread,
            workspace.stage(stage),
            workspace.timeOf(stage),
            workspace.lambda(),
            tile.firstJ() + first,
            tile.firstJ() + end);
      }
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
