package kinetic.engine.mesh.floor;

import kinetic.engine.mesh.Ranges;

/**
 * The size of each conserved variable on the whole grid at the start of the step, which says what
 * counts as rounding. It is a power of two, and so seldom changes.
 */
public final class Sizes {
  /** Where an amount falls below this share of its largest value, what it carries varies wildly. */
  private static final double THIN = 0.1;

  /**
   * Below this share of its largest value, the ratio of anything to an amount is mostly rounding.
   */
  private static final double EMPTY = 1e-12;

  /** On a slope, thinner films than this would race up and down it, and set the time step. */
  private static final double EMPTY_ON_SLOPES = 1e-6;

  private final double empty;
  private double[] sizes = {};
  private boolean[] thin = {};

  /** With {@code slopes}, the sources read the gradients of fields. */
  public Sizes(boolean slopes) {
    empty = slopes ? EMPTY_ON_SLOPES : EMPTY;
  }

  /** The amount of a variable that fluxes divide by, up to which a cell is empty. */
  double emptyBelow(int variable) {
    return empty * of(variable);
  }

  /** Whether a variable is small somewhere, beside its size. */
  boolean isThin(int variable) {
    return variable < thin.length && thin[variable];
  }

  double of(int variable) {
    return variable < sizes.length ? sizes[variable] : 0;
  }

  /** Takes those of a state, and returns whether a size has changed. */
  public boolean follow(Ranges ranges, int variables) {
    if (sizes.length < variables) {
      sizes = new double[variables];
      thin = new boolean[variables];
    }
    boolean changed = false;
    for (int v = 0; v < variables; v++) {
      double size = Math.scalb(1.0, Math.getExponent(ranges.size(v)));
      changed |= size != sizes[v];
      sizes[v] = size;
      thin[v] = ranges.least(v) <= THIN * ranges.size(v);
    }
    return changed;
  }
}
