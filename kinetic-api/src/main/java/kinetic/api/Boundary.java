package kinetic.api;

/** What lies beyond a side of the grid: its opposite side, or ghost points that a rule fills. */
public sealed interface Boundary {
  /** Joins a side to the opposite one, which has to be periodic too. */
  record Periodic() implements Boundary {}

  /** Fills the ghost points beyond a side, before every stage of a step. */
  non-sealed interface Rule extends Boundary {
    /** Sets each of the ghost points {@code from <= i < to} by one of the methods that do so. */
    void fill(GhostPoints ghosts, int from, int to);

    /** As {@link Source#nextChange}, for what the rule sets. */
    default double nextChange(double time) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
