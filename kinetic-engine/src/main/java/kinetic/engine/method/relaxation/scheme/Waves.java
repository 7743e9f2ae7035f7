package kinetic.engine.method.relaxation.scheme;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.VelocitySet;
import kinetic.engine.mesh.ActiveAxes;

/** A velocity set, checked, and what follows from it. Velocities are in units of lambda. */
public final class Waves {
  private final double[][] velocities;
  private final int[][] mirrors;
  private final double[] squares;
  private final int[][] moving;

  /**
   * Analyses a velocity set.
   *
   * @throws IllegalArgumentException if it breaks the contract of {@link VelocitySet}
   */
  public Waves(VelocitySet set, int dimensions) {
    velocities =
        Arrays.stream(set.velocities()).map(Waves::withoutMinusZero).toArray(double[][]::new);
    for (int wave = 0; wave < count(); wave++) {
      double[] velocity = velocities[wave];
      if (velocity.length != dimensions || !Arrays.stream(velocity).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("each velocity needs one finite entry for each axis");
      }
      if (find(velocity) != wave) {
        throw new IllegalArgumentException(
            "the velocity " + Arrays.toString(velocity) + " is there twice");
      }
    }
    mirrors = new int[dimensions][count()];
    squares = new double[dimensions];
    moving = new int[dimensions][];
    for (int axis = 0; axis < dimensions; axis++) {
      analyse(axis);
    }
  }

  private void analyse(int axis) {
    moving[axis] = IntStream.range(0, count()).filter(w -> velocity(w, axis) != 0).toArray();
    if (moving[axis].length == 0) {
      throw new IllegalArgumentException("no wave moves along " + Grid.axisName(axis));
    }
    squares[axis] = sumAlong(axis, c -> c * c);
    for (int wave = 0; wave < count(); wave++) {
      double[] image = velocities[wave].clone();
      image[axis] = 0 - image[axis];
      mirrors[axis][wave] = find(image);
      if (mirrors[axis][wave] < 0) {
        throw new IllegalArgumentException(
            "the set lacks the mirror image " + Arrays.toString(image));
      }
    }
  }

  private static double[] withoutMinusZero(double[] velocity) {
    return Arrays.stream(velocity).map(c -> c + 0.0).toArray();
  }

  private int find(double[] velocity) {
    return IntStream.range(0, count())
        .filter(wave -> Arrays.equals(velocities[wave], velocity))
        .findFirst()
        .orElse(-1);
  }

  /** Sorting first gives axes that the set treats alike the same bits. */
  private double sumAlong(int axis, DoubleUnaryOperator term) {
    return Arrays.stream(velocities).mapToDouble(c -> term.applyAsDouble(c[axis])).sorted().sum();
  }

  public int count() {
    return velocities.length;
  }

  public int dimensions() {
    return squares.length;
  }

  public double velocity(int wave, int axis) {
    return velocities[wave][axis];
  }

  /** The waves whose velocity along an axis is not zero. */
  public int[] movingAlong(int axis) {
    return moving[axis];
  }

  /** Whether each axis has one pair of opposite waves, which move along no other. */
  public boolean arePairs() {
    return Arrays.stream(moving).allMatch(along -> along.length == 2);
  }

  /** The wave that a mirror across an axis turns this one into. */
  public int mirror(int wave, int axis) {
    return mirrors[axis][wave];
  }

  /** The weight of the flux along an axis in a wave's Maxwellian, times lambda. */
  public double fluxWeight(int wave, int axis) {
    return velocities[wave][axis] / squares[axis];
  }

  /** The weight of u in the flux of the forward Maxwellians along an axis, over lambda. */
  public double dissipation(int axis) {
    return sumAlong(axis, c -> Math.max(c, 0)) / count();
  }

  /** The least ratio of lambda to the speed bound that keeps every Maxwellian monotone. */
  public double lambdaOverSpeed() {
    return count() * largestSum(squares);
  }

  /** The most cells that a wave crosses in unit time, over lambda. */
  public double crossingRate(Grid grid, ActiveAxes axes) {
    double largest = 0;
    for (double[] velocity : velocities) {
      double sum = 0;
      for (int axis = 0; axis < velocity.length; axis++) {
        sum += axes.has(axis) ? Math.abs(velocity[axis]) / grid.spacing(axis) : 0;
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }

  private double largestSum(double[] divisors) {
    double largest = 0;
    for (double[] velocity : velocities) {
      double sum = 0;
      for (int axis = 0; axis < velocity.length; axis++) {
        sum += Math.abs(velocity[axis]) / divisors[axis];
      }
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
