package kinetic.engine.mesh.obstacle;

import java.util.List;
import kinetic.api.VectorVariable;

/** What a wall at any angle does to a state, for its variables and its conserved ones alike. */
public final class Mirror {
  private final VectorVariable[] vectors;

  public Mirror(List<VectorVariable> vectors) {
    this.vectors = vectors.toArray(VectorVariable[]::new);
  }

  /**
   * Adds a multiple of the part of a state that the mirror flips, and that therefore vanishes on
   * the wall: the normal part of a vector, or the tangential part of an axial one.
   */
  public void addFlipped(double[] normal, double factor, double[] state, double[] sum) {
    for (VectorVariable vector : vectors) {
      int first = vector.first(), components = Math.min(vector.components(), normal.length);
      double across = 0;
      for (int d = 0; d < components; d++) {
        across += state[first + d] * normal[d];
      }
      for (int d = 0; d < components; d++) {
        double part = across * normal[d];
        sum[first + d] += factor * (vector.axial() ? state[first + d] - part : part);
      }
    }
  }

  /** Adds along the normal what a wall that leans makes of each ordinary vector of a state. */
  public void addLeaning(double[] normal, double[] lean, double[] state, double[] sum) {
    for (VectorVariable vector : vectors) {
      int first = vector.first(),
          components = vector.axial() ? 0 : Math.min(vector.components(), normal.length);
      double outward = 0;
      for (int d = 0; d < components; d++) {
        outward += state[first + d] * lean[d];
      }
      for (int d = 0; d < components; d++) {
        sum[first + d] += outward * normal[d];
      }
    }
  }

  /** Turns a state into its mirror image. */
  public void reflect(double[] normal, double[] state) {
    addFlipped(normal, -2, state, state);
  }
}
