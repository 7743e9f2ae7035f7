package kinetic.engine.method.relaxation.guard;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.Tile;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.scheme.Scheme;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.step.Stepper;
import kinetic.engine.method.relaxation.step.Workspace;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;

/** Takes the planned step, and lets each guard in turn inspect its result and have it repaired. */
public final class GuardedStep implements StepGuard.Outcome, StepGuard.Round {
  private static final int REJECTED = 0;
  private static final int NEWLY_FLAGGED = 1;

  private final List<SchemeParts> parts;
  private final Workspace workspace;
  private final Stepper stepper;
  private final GhostFiller ghosts;
  private final Team team;
  private final Ranks ranks;

  /** The positions of the guards among the stabilisers, in the order of their turns. */
  private final int[] turns;

  private final Flags[] flags;
  private final Inspector[] inspectors;
  private final FluxReplacement[] replacements;
  private final long[] flaggedInRun;
  private final IntConsumer inspectTask = this::inspectShare;
  private final IntConsumer replaceTask = this::replaceShare;

  private int turn;
  private double speedBefore;
  private double speedAfter;
  private int shortenings;
  private int repairs;
  private boolean oldStateHasCorners;

  /** The counts of the last round, over all ranks. */
  private final long[] counts = new long[2];

  public GuardedStep(
      Scheme scheme,
      List<SchemeParts> parts,
      GuardFlags guardFlags,
      Workspace workspace,
      Stepper stepper,
      GhostFiller ghosts,
      Team team,
      Ranks ranks) {
    this.ranks = ranks;
    this.parts = parts;
    this.workspace = workspace;
    this.stepper = stepper;
    this.ghosts = ghosts;
    this.team = team;
    int[] redoing = parts.getFirst().guards(StepGuard.Repair.REDO_STEP);
    int[] replacing = parts.getFirst().guards(StepGuard.Repair.REPLACE_FLUX);
    turns = IntStream.concat(Arrays.stream(redoing), Arrays.stream(replacing)).toArray();
    flags = Arrays.stream(turns).mapToObj(guardFlags::of).toArray(Flags[]::new);
    flaggedInRun = new long[parts.getFirst().stabilisers().size()];
    inspectors = new Inspector[team.size()];
    replacements = new FluxReplacement[replacing.length == 0 ? 0 : team.size()];
    for (int thread = 0; thread < team.size(); thread++) {
      Tile[] tiles = Tile.shareOf(scheme.layout(), thread, team.size(), Tile.WIDE);
      inspectors[thread] = new Inspector(scheme, parts.get(thread).physics(), workspace, tiles);
      if (replacing.length > 0) {
        replacements[thread] =
            new FluxReplacement(
                scheme,
                parts.get(thread),
                workspace,
                tiles,
                guardFlags.shares(thread, StepGuard.Repair.REDO_STEP),
                guardFlags.shares(thread, StepGuard.Repair.REPLACE_FLUX));
      }
    }
  }

  /** Attempts the step, and returns false if a guard wants it shorter. */
  public boolean attempt(double speedBefore, int shortenings) {
    this.speedBefore = speedBefore;
    this.shortenings = shortenings;
    oldStateHasCorners = ranks.size() == 1;
    for (Flags each : flags) {
      each.clear();
    }
    speedAfter = stepper.attempt(false);
    for (turn = 0; turn < turns.length; turn++) {
      if (!takeTurn(parts.getFirst().guard(turns[turn]))) {
        return false;
      }
    }
    return true;
  }

  private boolean takeTurn(StepGuard guard) {
    int widenings = 0;
    for (repairs = 0; guard.inspects(this); repairs++) {
      inspect(guard);
      StepGuard.Verdict verdict = guard.decide(this);
      if (verdict == StepGuard.Verdict.FINISH || verdict == StepGuard.Verdict.SHORTEN) {
        return verdict == StepGuard.Verdict.FINISH;
      }
      if (verdict == StepGuard.Verdict.WIDEN) {
        widenings++;
        for (int layer = 0; layer < widenings; layer++) {
          flaggedInRun[turns[turn]] += flags[turn].widen();
        }
      }
      if (guard.repair() == StepGuard.Repair.REDO_STEP) {
        speedAfter = stepper.attempt(true);
      } else {
        team.run(replaceTask);
        speedAfter = stepper.survey(workspace.result());
      }
    }
    return true;
  }

  private void inspect(StepGuard guard) {
    if (guard.reach() > 0) {
      if (!oldStateHasCorners) {
        ghosts.fill(workspace.current(), workspace.timeOf(0), workspace.lambda());
        oldStateHasCorners = true;
      }
      ghosts.fill(workspace.result(), workspace.timeOf(0) + workspace.length(), workspace.lambda());
    }
    team.run(inspectTask);
    Arrays.fill(counts, 0);
    for (Inspector inspector : inspectors) {
      counts[REJECTED] += inspector.rejected();
      counts[NEWLY_FLAGGED] += inspector.newlyFlagged();
    }
    flaggedInRun[turns[turn]] += counts[NEWLY_FLAGGED];
    ranks.sum(counts);
    if (counts[NEWLY_FLAGGED] > 0 || flags[turn].any()) {
      flags[turn].share();
    }
  }

  private void inspectShare(int thread) {
    inspectors[thread].inspect(parts.get(thread).guard(turns[turn]), flags[turn], this);
  }

  private void replaceShare(int thread) {
    replacements[thread].repair();
  }

  /**
   * How many of this rank's points the stabiliser at a position has flagged, over all attempts at
   * all steps.
   */
  public long pointsFlaggedBy(int stabiliser) {
    return flaggedInRun[stabiliser];
  }

  @Override
  public boolean admissible() {
    return !Double.isNaN(speedAfter);
  }

  @Override
  public double speedBefore() {
    return speedBefore;
  }

  @Override
  public double speedAfter() {
    return speedAfter;
  }

  @Override
  public int repairs() {
    return repairs;
  }

  @Override
  public int shortenings() {
    return shortenings;
  }

  @Override
  public long rejected() {
    return counts[REJECTED];
  }

  @Override
  public long newlyFlagged() {
    return counts[NEWLY_FLAGGED];
  }
}
