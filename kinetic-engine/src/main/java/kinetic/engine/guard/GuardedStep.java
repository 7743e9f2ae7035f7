package kinetic.engine.guard;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.api.StepGuard;
import kinetic.engine.boundary.GhostFiller;
import kinetic.engine.grid.Tile;
import kinetic.engine.parallel.Team;
import kinetic.engine.scheme.Parts;
import kinetic.engine.scheme.Scheme;
import kinetic.engine.step.Stepper;
import kinetic.engine.step.Workspace;

/** Takes the planned step, and lets each guard in turn inspect its result and have it repaired. */
public final class GuardedStep implements StepGuard.Outcome, StepGuard.Round {
  private final List<Parts> parts;
  private final Workspace workspace;
  private final Stepper stepper;
  private final GhostFiller ghosts;
  private final Team team;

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
  private long rejected;
  private long newlyFlagged;

  public GuardedStep(
      Scheme scheme,
      List<Parts> parts,
      GuardFlags guardFlags,
      Workspace workspace,
      Stepper stepper,
      GhostFiller ghosts,
      Team team) {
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
      ghosts.fill(workspace.result(), workspace.timeOf(0) + workspace.length(), workspace.lambda());
    }
    team.run(inspectTask);
    flags[turn].share();
    rejected = 0;
    newlyFlagged = 0;
    for (Inspector inspector : inspectors) {
      rejected += inspector.rejected();
      newlyFlagged += inspector.newlyFlagged();
    }
    flaggedInRun[turns[turn]] += newlyFlagged;
  }

  private void inspectShare(int thread) {
    inspectors[thread].inspect(parts.get(thread).guard(turns[turn]), flags[turn], this);
  }

  private void replaceShare(int thread) {
    replacements[thread].repair();
  }

  /** How many points the stabiliser at a position has flagged, over all attempts at all steps. */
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
    return rejected;
  }

  @Override
  public long newlyFlagged() {
    return newlyFlagged;
  }
}
