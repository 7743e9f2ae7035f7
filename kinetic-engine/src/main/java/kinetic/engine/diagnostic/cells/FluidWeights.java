package kinetic.engine.diagnostic.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Interpolates linearly between those of the cells around a point that are fluid. Where none is, it
 * takes the nearest that are.
 */
public final class FluidWeights {
  private final int[] from = new int[3];
  private final int[] to = new int[3];
  private final List<Share> shares = new ArrayList<>();

  private record Share(int i, int j, int k, double weight, double distance) {}

  private FluidWeights() {}

  /**
   * Empty unless one of the cells around the point is solid.
   *
   * @param places the point in cells, where the centre of the first is 0
   */
  public static Optional<FluidWeights> at(double[] places, List<Axis> axes, Patch patch) {
    FluidWeights weights = new FluidWeights();
    for (int axis = 0; axis < 3; axis++) {
      Axis along = axes.get(axis);
      int nearest = new Interpolation(along, places[axis]).nearest();
      weights.from[axis] = along.periodic() ? nearest - 1 : Math.max(0, nearest - 1);
      weights.to[axis] = along.periodic() ? nearest + 2 : Math.min(along.cells(), nearest + 2);
    }
    return weights.weigh(places, patch) ? Optional.of(weights) : Optional.empty();
  }

  private boolean weigh(double[] places, Patch patch) {
    load(patch);
    boolean besideSolid = false;
    for (int k = from[2]; k < to[2]; k++) {
      for (int j = from[1]; j < to[1]; j++) {
        for (int i = from[0]; i < to[0]; i++) {
          double x = i - places[0], y = j - places[1], z = k - places[2];
          double weight = tent(x) * tent(y) * tent(z);
          if (patch.isSolid(patch.index(i, j, k))) {
            besideSolid |= weight > 0;
          } else {
            shares.add(new Share(i, j, k, weight, x * x + y * y + z * z));
          }
        }
      }
    }
    if (shares.stream().noneMatch(share -> share.weight() > 0)) {
      double least = shares.stream().mapToDouble(Share::distance).min().orElse(0);
      shares.replaceAll(
          each ->
              new Share(
                  each.i(),
                  each.j(),
                  each.k(),
                  each.distance() < least + Interpolation.SLACK ? 1 : 0,
                  each.distance()));
    }
    shares.removeIf(share -> share.weight() == 0);
    return besideSolid;
  }

  private static double tent(double offset) {
    return Math.abs(offset) < 1 - Interpolation.SLACK ? 1 - Math.abs(offset) : 0;
  }

  /** Evaluates the cells that {@link #of} reads. */
  public void load(Patch patch) {
    patch.evaluate(from, to);
  }

  public double of(double[] cells, Patch patch) {
    return sum(share -> share.weight() * cells[patch.index(share.i(), share.j(), share.k())])
        / sum(Share::weight);
  }

  private double sum(ToDoubleFunction<Share> term) {
    double sum = 0;
    for (Share share : shares) {
      sum += term.applyAsDouble(share);
    }
    return sum;
  }
}
