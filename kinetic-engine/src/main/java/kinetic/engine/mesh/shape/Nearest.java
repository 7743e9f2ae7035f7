package kinetic.engine.mesh.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/** Keeps, of the feet that shapes offer, those that are nearest to a point and pass a test. */
final class Nearest {
  private final double[] point;
  private final BooleanSupplier inSolid;
  private final Precision precision;
  private final Optional<Predicate<Foot>> test;
  private final List<Offer> kept = new ArrayList<>();
  private double shortest;

  /**
   * A foot on a rim has the way to it for its normal. Which side of the surface that starts on is
   * dear to find out, and so is left for the feet that remain.
   */
  private record Offer(Foot foot, boolean alongWay) {}

  Nearest(
      double[] point,
      BooleanSupplier inSolid,
      double reach,
      Precision precision,
      Optional<Predicate<Foot>> test) {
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
          boolean leans = onRim && distance > precision.hair();
          take(
              new Offer(
                  new Foot(
                      Vectors.minus(foot, image),
                      leans ? Vectors.times(1 / distance, way) : normal,
                      distance,
                      body),
                  leans));
        }
      }
    };
  }

  private void take(Offer offer) {
    if (Double.isFinite(Vectors.length(offer.foot().normal()))
        && test.map(each -> each.test(outward(offer))).orElse(true)) {
      shortest = Math.min(shortest, offer.foot().distance());
      kept.removeIf(other -> other.foot().distance() > shortest + precision.tie());
      kept.add(offer);
    }
  }

  private Foot outward(Offer offer) {
    Foot foot = offer.foot();
    return !offer.alongWay() || inSolid.getAsBoolean()
        ? foot
        : new Foot(foot.point(), Vectors.times(-1, foot.normal()), foot.distance(), foot.body());
  }

  /** The distance of the nearest foot, or else the reach. */
  double distance() {
    return shortest;
  }

  /** The nearest feet. Those that several facets have offered of one point are one. */
  List<Foot> feet() {
    List<Foot> feet = new ArrayList<>();
    List<Foot> left = new ArrayList<>(kept.stream().map(this::outward).toList());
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
