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
import kinetic.engine.mesh.Wavefront.Turn;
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
  private static final int[] NO_STAGES = {};

  private final Scheme scheme;
  private final Workspace workspace;
  private final GhostFiller ghosts;
  private final BeltStages belts;
  private final FaceShares redone;
  private FaceShares shares = FaceShares.NONE;
  private final Team team;
  private final Ranks ranks;
  private final boolean hasWavefront;
  private final boolean hasOwnBands;

  /** Diffusion reads corners, which other ranks send only on request. */
  private final boolean waitsForCorners;

  /** By band. */
  private final Turn[][] turns;

  /** By thread and turn. */
  private final Tile[][][] turnTiles;

  /** By thread and sweep: all tiles outside the cores. */
  private final Zones[][] zones;

  /** By sweep: the rows of its inputs whose ghost cells along x and z the wavefront has filled. */
  private final Tile[] filled;

  private final PerThread<SweepWorker> workers;
  private final IntConsumer bandTask = this::sweepOwnBand;
  private final IntConsumer turnTask = this::sweepShareOfTurn;
  private final IntConsumer interiorTask = this::sweepInterior;
  private final IntConsumer rimTask = this::sweepRim;
  private int sweep;
  private int turn;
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
    hasOwnBands = hasWavefront && !wavefront.get().isJoint();
    turns = new Turn[wavefront.map(Wavefront::bands).orElse(0)][];
    turnTiles = new Tile[team.size()][0][];
    zones = new Zones[team.size()][count()];
    filled = new Tile[count()];
    Arrays.fill(filled, Tile.NONE);
    int widest = scheme.widestTile(parts);
    if (wavefront.isPresent()) {
      plan(wavefront.get(), widest);
    } else {
      for (int thread = 0; thread < team.size(); thread++) {
        Arrays.fill(zones[thread], new Zones(scheme.layout(), thread, team.size(), widest));
      }
    }
  }

  private void plan(Wavefront front, int widest) {
    Arrays.setAll(turns, front::turns);
    for (int number = 0; number < count(); number++) {
      for (int thread = 0; thread < team.size(); thread++) {
        zones[thread][number] = front.rest(thread, number, widest);
      }
      if (number > 0) {
        filled[number] = hasOwnBands ? front.allRows() : front.core(0, number - 1);
      }
    }
    for (int member = 0; member < team.size(); member++) {
      int thread = member;
      turnTiles[thread] =
          Arrays.stream(turnsOf(thread))
              .map(each -> front.share(thread, each.firstJ(), each.endJ(), widest))
              .toArray(Tile[][]::new);
    }
  }

  private Turn[] turnsOf(int thread) {
    return turns[hasOwnBands ? thread : 0];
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
        ghosts.fillWithCorners(workspace.stage(stage), workspace.timeOf(stage), filled[number]);
      } else if (stage == 0) {
        ghosts.startSharing(workspace.current());
      } else {
        ghosts.startFilling(workspace.stage(stage), workspace.timeOf(stage), filled[number]);
      }
      belts.evaluate(stage, shares);
    }
  }

  /** Completes a sweep. Deep in the grid, the first one may do the rows of all later ones too. */
  public void run(int number, Consumer<SweepWorker> onRow) {
    sweep = number;
    this.onRow = onRow;
    // The first sweep's core is all of its interior.
    if (!hasWavefront || number > 0) {
      team.run(interiorTask);
    } else if (hasOwnBands) {
      team.run(bandTask);
    } else {
      takeTurnsTogether();
    }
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

  private void sweepOwnBand(int thread) {
    for (int own = 0; own < turns[thread].length; own++) {
      if (thread == 0) {
        ghosts.poll();
      }
      sweepTurn(thread, own);
    }
  }

  private void takeTurnsTogether() {
    for (turn = 0; turn < turns[0].length; turn++) {
      Turn joint = turns[0][turn];
      ghosts.poll();
      team.run(turnTask);
      for (int stage : inputsAfter(joint.sweep())) {
        ghosts.fillLayers(
            workspace.stage(stage), workspace.timeOf(stage), joint.firstJ(), joint.endJ());
      }
    }
  }

  private void sweepShareOfTurn(int thread) {
    sweepTurn(thread, turn);
  }

  private void sweepTurn(int thread, int number) {
    for (Tile tile : turnTiles[thread][number]) {
      sweepTile(thread, turnsOf(thread)[number].sweep(), tile);
    }
  }

  private void sweepInterior(int thread) {
    for (Tile tile : zones[thread][sweep].interior()) {
      if (thread == 0) {
        ghosts.poll();
      }
      sweepTile(thread, sweep, tile);
    }
  }

  private void sweepRim(int thread) {
    for (Tile tile : zones[thread][sweep].rim()) {
      sweepTile(thread, sweep, tile);
    }
  }

  private void sweepTile(int thread, int number, Tile tile) {
    SweepWorker worker = workers.get(thread);
    worker.begin(number, tile);
    for (int n = 0; n < tile.rowCount(); n++) {
      worker.moveTo(tile.row(scheme.layout(), n));
      onRow.accept(worker);
      worker.keepSolid();
      worker.surveyIfFinal();
    }
    if (hasOwnBands) {
      for (int stage : inputsAfter(number)) {
        ghosts.fillRowEnds(
            thread, workspace.stage(stage), workspace.timeOf(stage), tile.firstJ(), tile.endJ());
      }
    }
  }

  private int[] inputsAfter(int number) {
    return number + 1 < count() ? scheme.schedule().sweeps()[number + 1].inputs : NO_STAGES;
  }
}
