package kinetic.engine.method.relaxation.guard;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import kinetic.api.StepGuard;
import kinetic.engine.mesh.ghost.GhostFiller;
import kinetic.engine.method.relaxation.scheme.SchemeParts;
import kinetic.engine.method.relaxation.scheme.Workspace;
import kinetic.engine.method.relaxation.transport.BeltStages;
import kinetic.engine.method.relaxation.transport.FaceShares;
import kinetic.engine.parallel.PerThread;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Team;
import kinetic.engine.solver.Step;
import kinetic.engine.solver.Survey;
import org.jspecify.annotations.Nullable;

/** Lets each guard in turn inspect the result of a step, and has it repaired. */
public final class Guards implements StepGuard.Outcome, StepGuard.Round {
  private static final int REJECTED = 0;
  private static final int NEWLY_FLAGGED = 1;

  private final SchemeParts parts;
  private final Workspace workspace;
  private final Survey survey;
  private final GhostFiller ghosts;
  private final BeltStages belts;
  private final FaceShares replaced;
  private final Team team;
  private final Ranks ranks;

  /** The positions of the guards among the stabilisers, in the order of their turns. */
  private final int[] turns;

  private final Flags[] flags;
  private final PerThread<Inspector> inspectors;
  private final @Nullable PerThread<FluxReplacement> replacements;
  private final long[] flaggedInRun;
  private final IntConsumer inspectTask = this::inspectShare;
  private final IntConsumer replaceTask = this::replaceShare;

  private int turn;
  private double speedBefore;

  private int shortenings;
  private int repairs;
  private boolean oldStateHasCorners;

  /** The counts of the last round, over all ranks. */
  private final long[] counts = new long[2];

  @Inject
  Guards(
      SchemeParts parts,
      GuardFlags guardFlags,
      Workspace workspace,
      Survey survey,
      GhostFiller ghosts,
      BeltStages belts,
      PerThread<Inspector> inspectors,
      Provider<PerThread<FluxReplacement>> replacements,
      Team team,
      Ranks ranks) {
    this.parts = parts;
    this.workspace = workspace;
    this.survey = survey;
    this.ghosts = ghosts;
    this.belts = belts;
    replaced = guardFlags.shares(parts, StepGuard.Repair.REPLACE_FLUX);
    this.inspectors = inspectors;
    this.team = team;
    this.ranks = ranks;
    int[] redoing = parts.guards(StepGuard.Repair.REDO_STEP);
    int[] replacing = parts.guards(StepGuard.Repair.REPLACE_FLUX);
    turns = IntStream.concat(Arrays.stream(redoing), Arrays.stream(replacing)).toArray();
    flags = Arrays.stream(turns).mapToObj(guardFlags::of).toArray(Flags[]::new);
    flaggedInRun = new long[parts.stabilisers().size()];
    this.replacements = replacing.length == 0 ? null : replacements.get();
  }

  /**
   * Repairs the result of a step, and returns false if a guard wants the step shorter.
   *
   * @param redo takes the step again, with the guards' shares of first order
   */
  public boolean repair(Step step, Runnable redo) {
    speedBefore = step.speeds().largest();
    shortenings = step.shortenings();
    oldStateHasCorners = ranks.size() == 1;
    for (Flags each : flags) {
      each.clear();
    }
    for (turn = 0; turn < turns.length; turn++) {
      if (!takeTurn(parts.guard(turns[turn]), redo)) {
        return false;
      }
    }
    belts.account(replaced);
    return true;
  }

  public int stabiliserCount() {
    return flaggedInRun.length;
  }

  /** Whether some guard replaces fluxes, which is what can guarantee admissible states. */
  public boolean replaceFluxes() {
    return replacements != null;
  }

  private boolean takeTurn(StepGuard guard, Runnable redo) {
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
        redo.run();
      } else {
        belts.replace();
        team.run(replaceTask);
        survey.of(workspace.result());
      }
    }
    return true;
  }

  private void inspect(StepGuard guard) {
    if (guard.reach() > 0) {
      if (!oldStateHasCorners) {
        ghosts.fill(workspace.current(), workspace.timeOf(0));
        oldStateHasCorners = true;
      }
      ghosts.fill(workspace.result(), workspace.timeOf(0) + workspace.length());
    }
    team.run(inspectTask);
    Arrays.fill(counts, 0);
    for (int thread = 0; thread < inspectors.size(); thread++) {
      Inspector inspector = inspectors.get(thread);
      counts[REJECTED] += inspector.rejected();
      counts[NEWLY_FLAGGED] += inspector.newlyFlagged();
    }
    flaggedInRun[turns[turn]] += counts[NEWLY_FLAGGED];
    ranks.sum(counts);
    if (counts[NEWLY_FLAGGED] > 0 || flags[turn].any()) {
      flags[turn].exchange();
    }
  }

  private void inspectShare(int thread) {
    inspectors.get(thread).inspect(turns[turn], flags[turn], this);
  }

  private void replaceShare(int thread) {
    Objects.requireNonNull(replacements).get(thread).repair();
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
    return workspace.result().speeds().areAdmissible();
  }

  @Override
  public double speedBefore() {
    return speedBefore;
  }

  @Override
  public double speedAfter() {
    return workspace.result().speeds().largest();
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
