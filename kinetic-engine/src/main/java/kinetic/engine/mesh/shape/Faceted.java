package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;

/**
 * A shape that flat facets enclose. A point is inside if they wind around it, or if it is on one.
 * The second rule decides wherever rounding could upset the first, and it is mirror-exact.
 */
abstract class Faceted implements Shape {
  private final double[] vertices;
  private final int[] corners;
  private final int size;
  private final BoxTree tree;
  private final Bounds bounds;
  private final double rounding;

  /** Takes the vertices' coordinates, and the {@code size} vertices of each facet. */
  Faceted(double[] vertices, int[] corners, int size, Precision precision) {
    this.vertices = vertices;
    this.corners = corners;
    this.size = size;
    tree = new BoxTree(vertices, corners, size);
    bounds = Bounds.of(vertices);
    double farthest = Math.max(Vectors.length(bounds.lower()), Vectors.length(bounds.upper()));
    if (!Double.isFinite(farthest * farthest)) {
      throw new IllegalArgumentException("its coordinates are too large. Check them, and scale");
    }
    rounding = Math.max(precision.rounding(), 16 * Math.ulp(farthest));
  }

  /** A point of a facet, with the facet's outward normal. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody compares them.
  record Touch(double[] point, double[] normal, boolean onRim) {}

  /**
   * Whether the line along x at y and z passes through a facet: 0 if not, and otherwise 1 or -1 by
   * the side that it comes from. Of facets that meet on the line, exactly one is passed.
   */
  abstract int passage(int facet, double y, double z);

  /** The x at which that line meets a facet that it passes. */
  abstract double passageAt(int facet, double y, double z);

  abstract Touch nearestOn(int facet, double[] point);

  final double coordinate(int facet, int corner, int axis) {
    return vertices[3 * corners[size * facet + corner] + axis];
  }

  final double[] vertex(int facet, int corner) {
    int start = 3 * corners[size * facet + corner];
    return new double[] {vertices[start], vertices[start + 1], vertices[start + 2]};
  }

  private double extreme(int facet, int axis, DoubleBinaryOperator choice) {
    double extreme = coordinate(facet, 0, axis);
    for (int corner = 1; corner < size; corner++) {
      extreme = choice.applyAsDouble(extreme, coordinate(facet, corner, axis));
    }
    return extreme;
  }

  /** How far a coordinate is outside those of a facet. */
  private double gap(int facet, int axis, double coordinate) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < size; corner++) {
      double offset = coordinate(facet, corner, axis) - coordinate;
      least = offset < least ? offset : least;
      most = offset > most ? offset : most;
    }
    return least > 0 ? least : most < 0 ? -most : 0;
  }

  private boolean mayReach(int facet, double[] point, double reach) {
    double x = gap(facet, 0, point[0]);
    double y = gap(facet, 1, point[1]);
    double z = gap(facet, 2, point[2]);
    return x * x + y * y + z * z <= reach * reach;
  }

  private boolean touches(int facet, double[] point, double margin) {
    return mayReach(facet, point, margin)
        && Vectors.distance(nearestOn(facet, point).point(), point) <= margin;
  }

  @Override
  public Bounds bounds() {
    return bounds;
  }

  @Override
  public boolean contains(double[] point) {
    boolean[] inside = {false};
    markRow(new double[] {point[0]}, point[1], point[2], inside);
    return inside[0];
  }

  @Override
  public void markRow(double[] xs, double y, double z, boolean[] inside) {
    int[] changes = new int[xs.length + 1];
    Bounds line =
        Bounds.around(new double[] {0, y, z}, rounding)
            .with(0, Double.NEGATIVE_INFINITY, xs[xs.length - 1] + rounding);
    tree.within(
        line,
        facet -> {
          if (gap(facet, 1, y) > rounding || gap(facet, 2, z) > rounding) {
            return;
          }
          double least = extreme(facet, 0, Math::min);
          double most = extreme(facet, 0, Math::max);
          int passage = passage(facet, y, z);
          if (passage != 0) {
            // The line may graze the facet, and then the formula for the place is unreliable.
            double x = passageAt(facet, y, z);
            changes[firstFrom(xs, x > least ? Math.min(x, most) : least)] += passage;
          }
          for (int i = firstFrom(xs, least - rounding);
              i < xs.length && xs[i] <= most + rounding;
              i++) {
            inside[i] = inside[i] || touches(facet, new double[] {xs[i], y, z}, rounding);
          }
        });
    int winding = 0;
    for (int i = 0; i < xs.length; i++) {
      winding += changes[i];
      inside[i] |= winding != 0;
    }
  }

  private static int firstFrom(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found;
  }

  @Override
  public void offerFeet(double[] point, Feet feet) {
    tree.near(
        point,
        feet,
        facet -> {
          Touch touch = nearestOn(facet, point);
          feet.offer(touch.point(), touch.normal(), touch.onRim());
        });
  }

  @Override
  public void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts) {
    double[] start = Vectors.with(through, axis, 0);
    tree.within(
        Bounds.around(through, rounding).with(axis, from, to),
        facet -> {
          if (gap(facet, (axis + 1) % 3, through[(axis + 1) % 3]) > rounding
              || gap(facet, (axis + 2) % 3, through[(axis + 2) % 3]) > rounding) {
            return;
          }
          Touch touch = nearestOn(facet, start);
          double cut =
              Vectors.dot(Vectors.minus(touch.point(), start), touch.normal())
                  / touch.normal()[axis];
          if (Double.isFinite(cut)
              && touches(facet, Vectors.with(start, axis, cut), 16 * rounding)) {
            cuts.accept(cut);
          }
        });
  }

  @Override
  public double entry(double[] outside, double[] inside) {
    double[] way = Vectors.minus(inside, outside);
    double[] first = {1};
    tree.within(
        Bounds.between(outside, inside).widened(rounding),
        facet -> {
          Touch touch = nearestOn(facet, outside);
          double part =
              Vectors.dot(Vectors.minus(touch.point(), outside), touch.normal())
                  / Vectors.dot(way, touch.normal());
          if (part >= 0
              && part < first[0]
              && touches(facet, Vectors.along(outside, part, way), 16 * rounding)) {
            first[0] = part;
          }
        });
    // Facets that the segment only runs along, or slivers with no reliable plane, are not found.
    return first[0] < 1 ? first[0] : Shape.super.entry(outside, inside);
  }
}
