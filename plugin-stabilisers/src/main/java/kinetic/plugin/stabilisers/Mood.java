package kinetic.plugin.stabilisers;

import kinetic.api.StepGuard;
import org.jspecify.annotations.Nullable;

/**
 * Takes the step again, closer to first order around the points that came out badly. A quad is the
 * box between neighbouring points, and is flagged when one of its corners is.
 */
final class Mood implements StepGuard {
  private final int dimensions;
  private final int rounds;
  private final @Nullable NewExtrema extrema;

  Mood(int dimensions, int rounds, @Nullable NewExtrema extrema) {
    this.dimensions = dimensions;
    this.rounds = rounds;
    this.extrema = extrema;
  }

  @Override
  public int reach() {
    return extrema == null ? 0 : NewExtrema.REACH;
  }

  @Override
  public Repair repair() {
    return Repair.REDO_STEP;
  }

  @Override
  public boolean inspects(Outcome outcome) {
    return extrema != null || !outcome.admissible();
  }

  @Override
  public void inspect(Outcome outcome, Inspection row, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!row.admissible(i)) {
        row.reject(i);
      }
    }
    if (extrema != null) {
      extrema.mark(row, from, to);
    }
  }

  @Override
  public Verdict decide(Round round) {
    if (round.repairs() >= rounds) {
      return Verdict.FINISH;
    }
    if (round.newlyFlagged() > 0) {
      return Verdict.REPAIR;
    }
    return round.rejected() > 0 ? Verdict.WIDEN : Verdict.FINISH;
  }

  /** The flagged share of the quads that hold both points of the face. */
  @Override
  public double share(FaceFlags flags) {
    int quads = 1 << (dimensions - 1);
    int flagged = 0;
    for (int quad = 0; quad < quads; quad++) {
      int across = dimensions > 1 ? 2 * (quad & 1) - 1 : 0;
      int beyond = dimensions > 2 ? (quad & 2) - 1 : 0;
      if (edge(flags, 0, 0)
          || edge(flags, across, 0)
          || edge(flags, 0, beyond)
          || edge(flags, across, beyond)) {
        flagged++;
      }
    }
    return (double) flagged / quads;
  }

  private static boolean edge(FaceFlags flags, int across, int beyond) {
    return flags.flagged(0, across, beyond) || flags.flagged(1, across, beyond);
  }
}
