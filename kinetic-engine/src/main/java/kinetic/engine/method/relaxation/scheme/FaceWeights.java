package kinetic.engine.method.relaxation.scheme;

import java.util.Arrays;
import kinetic.api.Stencil;
import kinetic.engine.kernel.Taps;

/** The weights of a stencil, checked, and the difference formula that they give. */
public final class FaceWeights {
  private final int first;
  private final double[] weights;

  /**
   * Reads a stencil.
   *
   * @throws IllegalArgumentException if it breaks the contract of {@link Stencil}
   */
  public FaceWeights(Stencil stencil) {
    this(stencil.firstPoint(), stencil.weights());
  }

  private FaceWeights(int first, double[] weights) {
    this.first = first;
    this.weights = weights.clone();
    if (first > 0 || first + weights.length <= 0) {
      throw new IllegalArgumentException("the stencil's weights have to include point 0");
    }
    double sum = Arrays.stream(weights).sum();
    if (!(Math.abs(sum - 1) < 1e-10)) {
      throw new IllegalArgumentException("the stencil's weights add up to " + sum + ", not to 1");
    }
  }

  public static FaceWeights firstOrder() {
    return new FaceWeights(0, new double[] {1});
  }

  public int first() {
    return first;
  }

  public int last() {
    return first + weights.length - 1;
  }

  /** How many points on either side a cell's update reads. */
  public int reach() {
    return Math.max(1 - first, last());
  }

  public Taps taps() {
    return Taps.ofFace(first, weights);
  }

  /** The weight of a point in the difference of a cell's two face values. */
  public double difference(int point) {
    return weight(point) - weight(point + 1);
  }

  /** The weight of a point in a face value. */
  public double weight(int point) {
    return point < first || point > last() ? 0 : weights[point - first];
  }
}
