package kinetic.engine.mesh;

import java.util.Arrays;
import kinetic.engine.parallel.Ranks;

/** The least and the largest value of each conserved variable over a set of cells. */
public final class Ranges {
  /** The largest values, then the least ones negated, so that ranges join by a maximum. */
  private final double[] bounds;

  public Ranges(int variables) {
    bounds = new double[2 * variables];
    clear();
  }

  public void clear() {
    Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
  }

  public void include(int variable, double least, double largest) {
    int lower = bounds.length / 2 + variable;
    bounds[variable] = Math.max(bounds[variable], largest);
    bounds[lower] = Math.max(bounds[lower], -least);
  }

  public void include(Ranges other) {
    for (int n = 0; n < bounds.length; n++) {
      bounds[n] = Math.max(bounds[n], other.bounds[n]);
    }
  }

  /** Includes the ranges of all other ranks. */
  public void join(Ranks ranks) {
    ranks.max(bounds);
  }

  /** The largest value less the least. */
  public double spread(int variable) {
    return bounds[variable] + bounds[bounds.length / 2 + variable];
  }

  /** The largest absolute value. */
  public double size(int variable) {
    return Math.max(bounds[variable], bounds[bounds.length / 2 + variable]);
  }

  public double least(int variable) {
    return -bounds[bounds.length / 2 + variable];
  }

  public double largest(int variable) {
    return bounds[variable];
  }
}
