package kinetic.engine.mesh.shape;

import static kinetic.engine.mesh.shape.Vectors.along;
import static kinetic.engine.mesh.shape.Vectors.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest points at which a function changes its sign. It casts a ray to the surface, and
 * turns it until it meets the surface at a right angle. Only the sign has to mean anything: where
 * the function is smooth, its gradient saves work.
 */
final class RaySearch {
  private static final int MOST_TURNS = 24;
  private static final int MOST_RINGS = 64;

  /** A ray that is this near to the normal, in radians, has arrived. */
  private static final double ALIGNED = 1e-7;

  private final ToDoubleFunction<double[]> function;
  private final Precision precision;

  /** The directions to the cells around one. */
  private final List<double[]> compass;

  RaySearch(ToDoubleFunction<double[]> function, Precision precision) {
    this.function = function;
    this.precision = precision;
    int dimensions = precision.dimensions();
    compass =
        IntStream.range(0, 27)
            .mapToObj(
                n -> new double[] {n % 3 - 1, Math.floorDiv(n, 3) % 3 - 1, Math.floorDiv(n, 9) - 1})
            .filter(way -> IntStream.range(dimensions, 3).allMatch(axis -> way[axis] == 0))
            .filter(way -> Vectors.length(way) > 0)
            .map(Vectors::unit)
            .toList();
  }

  @SuppressWarnings("ArrayRecordComponent") // Nobody compares rays.
  private record Ray(double[] direction, double length) {}

  void offerFeet(double[] point, Shape.Feet feet) {
    // A ray of the compass may be longer than the normal by this factor.
    double limit = 1.2 * feet.reach();
    Ray downhill = downhill(point, limit);
    if (downhill != null) {
      Ray best = turned(point, downhill);
      if (best.length() <= precision.hair() || hits(point, 0, 0.999 * best.length()).isEmpty()) {
        offer(point, best, feet);
        return;
      }
      limit = 0.999 * best.length();
    } else if (offerAtJump(point, feet)) {
      return;
    }
    int rings = (int) Math.clamp(Math.ceil(2 * limit / precision.cell()), 1, MOST_RINGS);
    for (int ring = 0; ring < rings; ring++) {
      List<Ray> hits = hits(point, limit * ring / rings, limit * (ring + 1) / rings);
      if (!hits.isEmpty()) {
        double shortest = hits.stream().mapToDouble(Ray::length).min().orElseThrow();
        hits.stream()
            .filter(ray -> ray.length() <= shortest + precision.tie())
            .forEach(ray -> offer(point, turned(point, ray), feet));
        return;
      }
    }
  }

  /**
   * From a point on the surface every ray is as short as the next, so the way out is taken from the
   * signs around it. Returns whether the point is one.
   */
  private boolean offerAtJump(double[] point, Shape.Feet feet) {
    double step = precision.hair();
    double[] sum = new double[3];
    for (double[] direction : compass) {
      int sign = isInside(along(point, step, direction)) ? -1 : 1;
      // Whole numbers add up alike in any order.
      Arrays.setAll(sum, axis -> sum[axis] + sign * Math.signum(direction[axis]));
    }
    Ray ray = Vectors.length(sum) == 0 ? null : cast(point, unit(sum), -2 * step, 2 * step);
    if (ray != null) {
      double[] foot = along(point, ray.length(), ray.direction());
      feet.offer(foot, normalAt(foot, ray.direction()), false);
    }
    return ray != null;
  }

  private void offer(double[] point, Ray ray, Shape.Feet feet) {
    double[] foot = along(point, ray.length(), ray.direction());
    double[] outward = Vectors.times(outwardSign(point), ray.direction());
    double[] normal = normalAt(foot, outward);
    feet.offer(foot, normal, Vectors.distance(normal, outward) > 1e-3);
  }

  private boolean isInside(double[] point) {
    return function.applyAsDouble(point) < 0;
  }

  /** The sign that makes a ray from this point to the surface point outward. */
  private double outwardSign(double[] point) {
    return isInside(point) ? 1 : -1;
  }

  /** The ray along the gradient, if it meets the surface. */
  private @Nullable Ray downhill(double[] point, double limit) {
    double[] gradient = gradientAt(point);
    if (gradient == null) {
      return null;
    }
    double[] direction = Vectors.times(outwardSign(point), unit(gradient));
    double guess = Math.abs(function.applyAsDouble(point)) / Vectors.length(gradient);
    for (double length = 1.25 * guess + precision.hair(); ; length *= 2) {
      Ray ray = cast(point, direction, 0, Math.min(length, limit));
      if (ray != null || !(length < limit)) {
        return ray;
      }
    }
  }

  private List<Ray> hits(double[] point, double from, double to) {
    boolean inside = isInside(point);
    List<Ray> hits = new ArrayList<>();
    for (double[] direction : compass) {
      if (isInside(along(point, to, direction)) != inside) {
        hits.add(new Ray(direction, crossing(point, direction, from, to)));
      }
    }
    return hits;
  }

  private @Nullable Ray cast(double[] point, double[] direction, double from, double to) {
    return isInside(along(point, from, direction)) == isInside(along(point, to, direction))
        ? null
        : new Ray(direction, crossing(point, direction, from, to));
  }

  /** Turns a ray towards the normal where it ends, for as long as that shortens it. */
  private Ray turned(double[] point, Ray first) {
    double sign = outwardSign(point);
    Ray ray = first;
    double share = 1;
    for (int turn = 0; turn < MOST_TURNS && ray.length() > precision.hair(); turn++) {
      double[] direction = ray.direction();
      double[] normal =
          normalAt(along(point, ray.length(), direction), Vectors.times(sign, direction));
      double[] change = Vectors.minus(Vectors.times(sign, normal), direction);
      if (!(share * Vectors.length(change) > ALIGNED)) {
        break;
      }
      Ray next =
          cast(
              point, unit(along(direction, share, change)), 0, ray.length() + precision.rounding());
      if (next == null) {
        share /= 2;
      } else {
        ray = next;
      }
    }
    return ray;
  }

  /** How far along a line the sign changes, between two places that differ in it. */
  double crossing(double[] point, double[] direction, double from, double to) {
    double near = from;
    double far = to;
    double atNear = function.applyAsDouble(along(point, near, direction));
    double atFar = function.applyAsDouble(along(point, far, direction));
    boolean inside = atNear < 0;
    double finest = precision.rounding() / 4;
    // Secants that fail to halve the interval twice running give way to one bisection.
    int slow = 0;
    for (int n = 0; n < 200 && far - near > 2 * finest; n++) {
      double width = far - near;
      double secant = near + width * (atNear / (atNear - atFar));
      double next =
          slow < 2 && Double.isFinite(secant)
              ? Math.min(Math.max(secant, near + finest), far - finest)
              : near + width / 2;
      double value = function.applyAsDouble(along(point, next, direction));
      if ((value < 0) == inside) {
        atFar *= damping(value, atNear);
        near = next;
        atNear = value;
      } else {
        atNear *= damping(value, atFar);
        far = next;
        atFar = value;
      }
      slow = slow < 2 && far - near > 0.6 * width ? slow + 1 : 0;
    }
    return (near + far) / 2;
  }

  /** Anderson and Björck's factor for the end that stays, which lets a secant pass the root. */
  private static double damping(double value, double replaced) {
    double factor = 1 - value / replaced;
    return factor > 0 ? factor : 1;
  }

  /** The gradient, unless the function is flat here, or has a kink or a jump. */
  private double @Nullable [] gradientAt(double[] point) {
    double step = precision.hair();
    double here = function.applyAsDouble(point);
    double[] gradient = new double[3];
    double bend = 0;
    for (int axis = 0; axis < precision.dimensions(); axis++) {
      double above = function.applyAsDouble(Vectors.with(point, axis, point[axis] + step));
      double below = function.applyAsDouble(Vectors.with(point, axis, point[axis] - step));
      gradient[axis] = (above - below) / (2 * step);
      bend += Math.abs((above + below) - 2 * here);
    }
    double slope = Vectors.length(gradient);
    return Double.isFinite(slope) && bend < 1e-2 * step * slope ? gradient : null;
  }

  /**
   * The outward normal at a point of the surface, given a direction that leaves the solid there.
   */
  private double[] normalAt(double[] foot, double[] outward) {
    double[] gradient = gradientAt(foot);
    if (gradient != null
        && Math.abs(function.applyAsDouble(foot)) < precision.hair() * Vectors.length(gradient)) {
      return unit(gradient);
    }
    // Rays beside the given one find the surface's height, which falls as the normal leans.
    double step = precision.hair();
    double[] normal = outward;
    for (int axis = 0; axis < precision.dimensions(); axis++) {
      double[] tangent = along(Vectors.axis(axis, 1), -outward[axis], outward);
      Ray ahead = cast(along(foot, step, tangent), outward, -32 * step, 32 * step);
      Ray behind = cast(along(foot, -step, tangent), outward, -32 * step, 32 * step);
      if (ahead == null || behind == null) {
        return outward;
      }
      normal =
          along(normal, (behind.length() - ahead.length()) / (2 * step), Vectors.axis(axis, 1));
    }
    return unit(normal);
  }
}
