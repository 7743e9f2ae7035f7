package kinetic.engine.method.relaxation.step;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.Wavefront;
import kinetic.engine.mesh.Zones;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.guard.GuardFlags;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.transport.BeltStages;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;

/**
 * Carries the sweeps of a step over the grid: on all threads, while halos travel, and in a
 * wavefront.
 */
public final class Sweeps {
  private final Scheme scheme;
  private final Workspace workspace;
  private final GhostFiller ghosts;
  private final BeltStages belts;
  private final FaceShares redone;
  private FaceShares shares = FaceShares.NONE;
  private final Team team;
  private final Ranks ranks;
  private final boolean hasWavefront;

  /** Diffusion reads corners, which other ranks send only on request. */
  private final boolean waitsForCorners;

  /** By thread and sweep: the cores of the wavefront, if there is one, and all other tiles. */
  private final Tile[][] cores;

  private final Zones[][] zones;
  private final PerThread<SweepWorker> workers;
  private final IntConsumer coreTask = this::sweepCores;
  private final IntConsumer interiorTask = this::sweepInterior;
  private final IntConsumer rimTask = this::sweepRim;
  private int sweep;
  private Consumer<SweepWorker> onRow = _ -> {};

  @Inject
  Sweeps(
      Scheme scheme,
      SchemeParts parts,
      PerThread<SweepWorker> workers,
      Optional<Wavefront> wavefront,
      Workspace workspace,
      GhostFiller ghosts,
      BeltStages belts,
      GuardFlags flags,
      Team team,
      Ranks ranks) {
    this.scheme = scheme;
    this.workers = workers;
    this.workspace = workspace;
    this.ghosts = ghosts;
    this.belts = belts;
    redone = flags.shares(parts, StepGuard.Repair.REDO_STEP);
    this.team = team;
    this.ranks = ranks;
    hasWavefront = wavefront.isPresent();
    waitsForCorners = ranks.size() > 1 && parts.physics().diffusion().isPresent();
    cores = new Tile[team.size()][hasWavefront ? count() : 0];
    zones = new Zones[team.size()][count()];
    int widest = scheme.widestTile(parts);
    for (int member = 0; member < team.size(); member++) {
      int thread = member;
      if (wavefront.isPresent()) {
        Arrays.setAll(cores[thread], number -> wavefront.get().core(thread, number));
        Arrays.setAll(zones[thread], number -> wavefront.get().rest(thread, number));
      } else {
        Arrays.fill(zones[thread], new Zones(scheme.layout(), thread, team.size(), widest));
      }
    }
  }

  public int count() {
    return scheme.schedule().sweeps().length;
  }

  /** Starts a step. With {@code blended}, some faces have a share of first order. */
  public void begin(boolean blended) {
    shares = blended ? redone : FaceShares.NONE;
    belts.begin();
    for (int thread = 0; thread < workers.size(); thread++) {
      workers.get(thread).beginStep(blended);
    }
  }

  /** Fills the ghost cells of the stages that a sweep takes in. Halos arrive during the sweep. */
  public void fillGhostCells(int number) {
    for (int stage : scheme.schedule().sweeps()[number].inputs) {
      if (waitsForCorners) {
        ghosts.fillFrom(
            workspace.stage(stage), workspace.timeOf(stage), hasWavefront && stage > 0 ? 1 : 0);
      } else if (stage == 0) {
        ghosts.startSharing(workspace.current());
      } else {
        ghosts.startFilling(workspace.stage(stage), workspace.timeOf(stage), hasWavefront ? 1 : 0);
      }
      belts.evaluate(stage, shares);
    }
  }

  /** Completes a sweep. Deep in the grid, the first one may do the rows of all later ones too. */
  public void run(int number, Consumer<SweepWorker> onRow) {
    sweep = number;
    this.onRow = onRow;
    team.run(hasWavefront && sweep == 0 ? coreTask : interiorTask);
    if (ranks.size() > 1) {
      ghosts.await();
      team.run(rimTask);
    }
  }

  /** How many of this rank's face values the stabiliser at a position has changed. */
  public long facesChangedBy(int stabiliser) {
    return IntStream.range(0, workers.size())
        .mapToLong(thread -> workers.get(thread).changedBy(stabiliser))
        .sum();
  }

  /** The first sweep's core is all of its interior. */
  private void sweepCores(int thread) {
    Tile[] own = cores[thread];
    for (int number = 0; number < own.length; number++) {
      workers.get(thread).begin(number, own[number]);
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
    workers.get(thread).begin(sweep, tile);
    advance(thread, sweep, tile, 0, tile.rowCount());
  }

  private void advance(int thread, int number, Tile tile, int first, int end) {
    SweepWorker worker = workers.get(thread);
    for (int n = first; n < end; n++) {
      worker.moveTo(number, tile, n);
      onRow.accept(worker);
      worker.keepSolid();
      worker.surveyIfFinal();
    }
    if (hasWavefront && number + 1 < count()) {
      for (int stage : scheme.schedule().sweeps()[number + 1].inputs) {
        ghosts.fillRowEnds(
            thread,
            workspace.stage(stage),
            workspace.timeOf(stage),
            tile.firstJ() + first,
            tile.firstJ() + end);
      }
    }
  }
}
