package kinetic.engine.mesh.floor;

import kinetic.engine.mesh.Ranges;

/**
 * The size of each conserved variable on the whole grid at the start of the step, which says what
 * counts as rounding. It is a power of two, and so seldom changes.
 */
public final class Sizes {
  private double[] sizes = {};

  double of(int variable) {
    return variable < sizes.length ? sizes[variable] : 0;
  }

  /** Takes those of a state, and returns whether one has changed. */
  public boolean follow(Ranges ranges, int variables) {
    if (sizes.length < variables) {
      sizes = new double[variables];
    }
    boolean changed = false;
    for (int v = 0; v < variables; v++) {
      double size = Math.scalb(1.0, Math.getExponent(ranges.size(v)));
      changed |= size != sizes[v];
      sizes[v] = size;
    }
    return changed;
  }
}
