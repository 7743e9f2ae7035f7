package kinetic.api;

/**
 * Judges the result of a step, and has it repaired with first-order fluxes where it is not sound.
 *
 * <p>The engine runs rounds. In each it calls {@link #inspect} on all rows, counts the marks over
 * all threads and processes, and asks {@link #decide} what to do. Marked points become flagged and
 * stay so until the step ends. Guards that redo the step have their turn first, then those that
 * replace fluxes. If the result is still not admissible after that, the run fails.
 */
public non-sealed interface StepGuard extends Stabiliser {
  /** How the faces near flagged points are repaired. */
  enum Repair {
    /** Takes the step again, blending face values toward first order in every stage. */
    REDO_STEP,
    /** Blends the step's whole flux toward the first-order flux of the old state. */
    REPLACE_FLUX
  }

  /** What happens after a round. */
  enum Verdict {
    /** The guard has nothing more to do in this step. */
    FINISH,
    /** Repair around the flagged points, and inspect again. */
    REPAIR,
    /** Also flag the points around the rejected ones, one layer more each time, and repair. */
    WIDEN,
    /** Start the step again with half the time step, and no flags. */
    SHORTEN
  }

  /** What is known of a result before any row is inspected. Implemented by the engine. */
  interface Outcome {
    /** Whether every point of the result is admissible. */
    boolean admissible();

    /** The largest speed bound of the old state, boundary states included. */
    double speedBefore();

    /** The largest speed bound of the result, if it is admissible. */
    double speedAfter();
  }

  /** A row of the old state and of the result. Implemented by the engine. */
  interface Inspection {
    /** The old conserved state, {@code dy} and {@code dz} rows away, within the guard's reach. */
    double[][] before(int dy, int dz);

    /** The resulting conserved state, {@code dy} and {@code dz} rows away. */
    double[][] after(int dy, int dz);

    /** Whether the result is admissible at point {@code i}. */
    boolean admissible(int i);

    /** Marks point {@code i} as one that has to be cured. */
    void reject(int i);

    /** Marks point {@code i} as worth a repair, but acceptable if it stays as it is. */
    void suspect(int i);
  }

  /** The counts of a round, over the whole grid. Implemented by the engine. */
  interface Round {
    /** How many repairs this guard has had in this attempt at the step. */
    int repairs();

    /** How often the step has been shortened. */
    int shortenings();

    /** How many points were rejected in this round. */
    long rejected();

    /** How many points were marked for the first time in this round. */
    long newlyFlagged();
  }

  /** The flags around a face. Implemented by the engine. */
  interface FaceFlags {
    /**
     * Whether a point is flagged.
     *
     * @param side 0 for the points below the face, 1 for those above
     * @param across the offset, from -1 to 1, along the first of the other axes; 0 in 1D
     * @param beyond the offset, from -1 to 1, along the second of the other axes; 0 in 1D and 2D
     */
    boolean flagged(int side, int across, int beyond);
  }

  /** How this guard's flags are repaired. */
  Repair repair();

  /** Whether a result needs an inspection at all. Saying no saves a sweep of the grid. */
  default boolean inspects(Outcome outcome) {
    return true;
  }

  /** Marks the points of a row that are not sound. */
  void inspect(Outcome outcome, Inspection row, int from, int to);

  /** Decides what follows a round. It must come to {@link Verdict#FINISH} in the end. */
  Verdict decide(Round round);

  /**
   * The share of first order at a face, from 0 to 1. It is asked only for faces that have a flag
   * around them. By default it is 1 at the faces of flagged points, and 0 elsewhere.
   */
  default double share(FaceFlags flags) {
    return flags.flagged(0, 0, 0) || flags.flagged(1, 0, 0) ? 1 : 0;
  }
}
