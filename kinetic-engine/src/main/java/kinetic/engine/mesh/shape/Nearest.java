package kinetic.engine.mesh.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Keeps, of the feet that shapes offer, those that are nearest to a point and pass a test. */
final class Nearest {
  private final double[] point;
  private final boolean inSolid;
  private final Precision precision;
  private final Predicate<Foot> test;
  private final List<Foot> kept = new ArrayList<>();
  private double shortest;

  Nearest(
      double[] point, boolean inSolid, double reach, Precision precision, Predicate<Foot> test) {
    this.point = point;
    this.inSolid = inSolid;
    this.precision = precision;
    this.test = test;
    shortest = reach;
  }

  /**
   * Takes the feet of a body.
   *
   * @param image what has been added to the point, across periodic sides, before the body is asked
   * @param counts whether a point of the body's surface is part of the solid's
   */
  Shape.Feet of(int body, double[] image, Predicate<double[]> counts) {
    return new Shape.Feet() {
      @Override
      public double reach() {
        return shortest + precision.tie();
      }

      @Override
      public void offer(double[] foot, double[] normal, boolean onRim) {
        double[] way = Vectors.minus(Vectors.minus(foot, image), point);
        double distance = Vectors.length(way);
        if (distance <= reach() && counts.test(foot)) {
          double[] outward =
              onRim && distance > precision.hair()
                  ? Vectors.times((inSolid ? 1 : -1) / distance, way)
                  : normal;
          take(new Foot(Vectors.minus(foot, image), outward, distance, body));
        }
      }
    };
  }

  private void take(Foot foot) {
    if (Double.isFinite(Vectors.length(foot.normal())) && test.test(foot)) {
      shortest = Math.min(shortest, foot.distance());
      kept.removeIf(other -> other.distance() > shortest + precision.tie());
      kept.add(foot);
    }
  }

  /** The distance of the nearest foot, or else the reach. */
  double distance() {
    return shortest;
  }

  /** The nearest feet. Those that several facets have offered of one point are one. */
  List<Foot> feet() {
    List<Foot> feet = new ArrayList<>();
    List<Foot> left = new ArrayList<>(kept);
    while (!left.isEmpty()) {
      double[] place = left.getFirst().point();
      Predicate<Foot> same = foot -> Vectors.distance(foot.point(), place) <= 10 * precision.hair();
      feet.add(merged(left.stream().filter(same).toList()));
      left.removeIf(same);
    }
    return feet;
  }

  /** One foot for several, which does not depend on their order. */
  static Foot merged(List<Foot> feet) {
    if (feet.size() == 1) {
      return feet.getFirst();
    }
    double[] normal = midrange(feet, Foot::normal);
    return new Foot(
        midrange(feet, Foot::point),
        Vectors.length(normal) > 0 ? Vectors.unit(normal) : feet.getFirst().normal(),
        feet.stream().mapToDouble(Foot::distance).min().orElseThrow(),
        feet.stream().mapToInt(Foot::body).min().orElseThrow());
  }

  private static double[] midrange(List<Foot> feet, Function<Foot, double[]> part) {
    Bounds range = Bounds.of(feet.stream().map(part).flatMapToDouble(Arrays::stream).toArray());
    return Vectors.times(0.5, Vectors.along(range.lower(), 1, range.upper()));
  }
}
