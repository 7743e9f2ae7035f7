package kinetic.engine.mesh.shape;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** A polygon in the plane of x and y. On a grid with a third axis it is a prism along that. */
final class Polygon implements Shape {
  private final Edges edges;

  /** Takes x, y and a zero for each corner of an {@link Outline}. */
  Polygon(double[] corners, Precision precision) {
    double[] flat = corners.clone();
    for (int n = 2; n < flat.length; n += 3) {
      flat[n] = 0;
    }
    edges = new Edges(flat, precision);
  }

  private static final class Edges extends Faceted {
    /** 1 if the corners run counterclockwise, and otherwise -1. */
    private final double sense;

    Edges(double[] corners, Precision precision) {
      super(corners, Outline.edges(corners.length / 3), 2, precision);
      sense = Math.signum(Outline.area(corners));
    }

    @Override
    int passage(int edge, double y, double z) {
      return Boolean.compare(coordinate(edge, 0, 1) > y, coordinate(edge, 1, 1) > y);
    }

    @Override
    double passageAt(int edge, double y, double z) {
      double[] a = vertex(edge, 0);
      double[] b = vertex(edge, 1);
      return a[0] + (b[0] - a[0]) * ((y - a[1]) / (b[1] - a[1]));
    }

    @Override
    Touch nearestOn(int edge, double[] point) {
      double[] a = vertex(edge, 0);
      double[] b = vertex(edge, 1);
      double[] foot = Vectors.nearestOnSegment(point, a, b);
      double[] normal =
          Vectors.unit(new double[] {sense * (b[1] - a[1]), sense * (a[0] - b[0]), 0});
      return new Touch(foot, normal, Arrays.equals(foot, a) || Arrays.equals(foot, b));
    }
  }

  private static double[] flat(double[] point) {
    return Vectors.with(point, 2, 0);
  }

  @Override
  public Bounds bounds() {
    return edges.bounds().with(2, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public boolean contains(double[] point) {
    return edges.contains(flat(point));
  }

  @Override
  public void markRow(double[] xs, double y, double z, boolean[] inside) {
    edges.markRow(xs, y, 0, inside);
  }

  @Override
  public void offerFeet(double[] point, Feet feet) {
    edges.offerFeet(
        flat(point),
        new Feet() {
          @Override
          public double reach() {
            return feet.reach();
          }

          @Override
          public void offer(double[] foot, double[] normal, boolean onRim) {
            feet.offer(Vectors.with(foot, 2, point[2]), normal, onRim);
          }
        });
  }

  @Override
  public void offerCuts(int axis, double[] through, double from, double to, DoubleConsumer cuts) {
    if (axis < 2) {
      edges.offerCuts(axis, flat(through), from, to, cuts);
    }
  }

  @Override
  public double entry(double[] outside, double[] inside) {
    return edges.entry(flat(outside), flat(inside));
  }
}
