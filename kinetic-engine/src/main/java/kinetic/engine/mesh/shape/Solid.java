package kinetic.engine.mesh.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kinetic.api.Grid;

/**
 * The union of a case's obstacles. Along a periodic axis, the part of it that is within the grid
 * repeats. Beyond other sides its shapes go on.
 */
public final class Solid {
  /** The variable of a frame that is 1 in the solid, and 0 elsewhere. */
  public static final String VARIABLE = "solid";

  /** A surface faces a side of the grid if its normal has this much of the side's. */
  private static final double FACING = 0.7;

  private static final double[] NO_SHIFT = new double[3];

  /** Stands for a body that has still to be found. */
  private static final int UNKNOWN = -1;

  private final Grid grid;
  private final boolean[] periodic = new boolean[3];
  private final List<Body> bodies;
  private final List<Bounds> bounds;
  private final List<String> labels;
  private final Precision precision;
  private final RaySearch creases;

  public Solid(Grid grid, IntPredicate isPeriodic, List<Body> bodies) {
    this.grid = grid;
    this.bodies = List.copyOf(bodies);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      periodic[axis] = isPeriodic.test(axis);
    }
    precision = Precision.of(grid);
    bounds = bodies.stream().map(body -> body.shape().bounds().widened(precision.hair())).toList();
    labels = bodies.stream().map(Body::label).distinct().toList();
    creases = new RaySearch(point -> contains(amongCentres(point)) ? -1 : 1, precision);
  }

  public Grid grid() {
    return grid;
  }

  public boolean isPeriodic(int axis) {
    return periodic[axis];
  }

  public boolean isEmpty() {
    return bodies.isEmpty();
  }

  public List<Body> bodies() {
    return bodies;
  }

  /** The labels of the bodies, each once. */
  public List<String> labels() {
    return labels;
  }

  /** The position of a body's label among the {@link #labels}. */
  public int labelOf(int body) {
    return labels.indexOf(bodies.get(body).label());
  }

  public boolean contains(double[] point) {
    return bodyAt(point) != UNKNOWN;
  }

  /** The first body that contains a point, or -1. */
  public int bodyAt(double[] point) {
    double[] within = wrapped(point);
    for (int body = 0; body < bodies.size(); body++) {
      if (holds(body, within)) {
        return body;
      }
    }
    return UNKNOWN;
  }

  private boolean holds(int body, double[] point) {
    return bounds.get(body).holds(point, 0) && bodies.get(body).shape().contains(point);
  }

  /** The centre of a cell, which may lie outside the grid. */
  public double[] centre(int i, int j, int k) {
    int[] index = {i, j, k};
    double[] centre = new double[3];
    Arrays.setAll(centre, axis -> axis < grid.dimensions() ? grid.centre(axis, index[axis]) : 0);
    return centre;
  }

  /**
   * Says which cells of a row along x have their centres in the solid, from {@code solid[0]} on.
   * The indices are those of the whole grid, and may lie outside it.
   */
  public void markRow(int j, int k, int from, int to, boolean[] solid) {
    double[] row = centre(0, wrapped(1, j), wrapped(2, k));
    for (int start = from, end; start < to; start = end) {
      int first = wrapped(0, start);
      end = periodic[0] ? Math.min(to, start + grid.cells(0) - first) : to;
      boolean[] inside = new boolean[end - start];
      double[] xs = {};
      for (int body = 0; body < bodies.size(); body++) {
        if (bounds.get(body).spans(1, row[1], 0) && bounds.get(body).spans(2, row[2], 0)) {
          if (xs.length == 0) {
            xs = new double[inside.length];
            Arrays.setAll(xs, i -> grid.centre(0, first + i));
          }
          bodies.get(body).shape().markRow(xs, row[1], row[2], inside);
        }
      }
      System.arraycopy(inside, 0, solid, start - from, inside.length);
    }
  }

  /**
   * The points of the wetted surface that are nearest to a point on either side of it: several
   * where they tie, and none if they are out of reach. Faces that another body hides are not
   * wetted, and nor are those that lie on a side of the grid.
   */
  public List<Foot> nearest(double[] point, double reach) {
    BooleanSupplier inSolid = () -> contains(point);
    List<Foot> feet = search(point, inSolid, reach, Optional.empty()).feet();
    if (!feet.stream().allMatch(this::isWetted)) {
      Nearest wetted = search(point, inSolid, reach, Optional.of(this::isWetted));
      // Where bodies meet, the nearest point may be on their crease, of which neither knows.
      Nearest crease =
          new Nearest(
              point,
              inSolid,
              wetted.distance() - precision.hair(),
              precision,
              Optional.of(this::facesFluid));
      if (crease.distance() > 0) {
        creases.offerFeet(point, crease.of(UNKNOWN, NO_SHIFT, _ -> true));
      }
      feet = crease.feet().isEmpty() ? wetted.feet() : crease.feet();
    }
    return feet.stream().map(foot -> finished(foot, point)).toList();
  }

  /** Where the segment from a point of the fluid to one of the solid meets the surface. */
  public Foot crossing(double[] fluid, double[] solid) {
    double[] way = Vectors.minus(solid, fluid);
    double[] end = wrapped(solid);
    double[] start = Vectors.along(fluid, 1, Vectors.minus(end, solid));
    double seam = seamBetween(start, end);
    // Before a periodic side, the segment is in the image of the grid that its start is in.
    double[] beforeSeam = wrapped(Vectors.along(start, seam - 1e-9, way));
    double part =
        seam > 0 && contains(beforeSeam)
            ? seam * entry(wrapped(start), beforeSeam, false)
            : seam + (1 - seam) * entry(Vectors.along(start, seam, way), end, seam > 0);
    double[] point = Vectors.along(fluid, part, way);
    return footAt(point, Vectors.unit(Vectors.times(-1, way)), part * Vectors.length(way));
  }

  /** The foot at a point of the surface, given a direction that leaves the solid there. */
  public Foot footAt(double[] point, double[] outward, double distance) {
    List<Foot> feet = nearest(point, 10 * precision.hair());
    Foot foot =
        feet.isEmpty()
            ? finished(new Foot(point, outward, 0, UNKNOWN), point)
            : Nearest.merged(feet);
    return new Foot(point, foot.normal(), distance, foot.body());
  }

  /** Where a segment that runs up an axis enters and leaves the solid, in that order. */
  public List<Foot> cuts(double[] start, double[] end) {
    int axis = IntStream.range(0, 3).filter(n -> start[n] != end[n]).findFirst().orElseThrow();
    double[] stretches = stretches(axis, start, start[axis], end[axis]);
    return IntStream.range(0, stretches.length)
        .filter(n -> stretches[n] > start[axis] && stretches[n] < end[axis])
        .mapToObj(
            n ->
                footAt(
                    Vectors.with(start, axis, stretches[n]),
                    Vectors.axis(axis, n % 2 == 0 ? -1 : 1),
                    stretches[n] - start[axis]))
        .toList();
  }

  /**
   * The start and the end of each solid stretch of the line along an axis through a point, between
   * two coordinates.
   */
  public double[] stretches(int axis, double[] through, double from, double to) {
    double[] cuts =
        possibleCuts(axis, wrapped(Vectors.with(through, axis, grid.lower(axis))), from, to);
    if (cuts.length == 0) {
      return contains(Vectors.with(through, axis, (from + to) / 2))
          ? new double[] {from, to}
          : cuts;
    }
    DoubleStream.Builder ends = DoubleStream.builder();
    boolean inside = false;
    double start = from;
    for (int n = 0; start < to; n++) {
      double end = to;
      if (n < cuts.length) {
        // Facets that meet on the line each give the same cut, to rounding.
        int first = n;
        while (n + 1 < cuts.length && cuts[n + 1] - cuts[n] <= precision.tie()) {
          n++;
        }
        end = (cuts[first] + cuts[n]) / 2;
      }
      if (contains(Vectors.with(through, axis, (start + end) / 2)) != inside) {
        inside = !inside;
        ends.add(start);
      }
      start = end;
    }
    return (inside ? ends.add(to) : ends).build().toArray();
  }

  private double[] possibleCuts(int axis, double[] through, double from, double to) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    long first = periodic[axis] ? (long) Math.floor((from - grid.lower(axis)) / period(axis)) : 0;
    long last = periodic[axis] ? (long) Math.floor((to - grid.lower(axis)) / period(axis)) : 0;
    for (long periods = first; periods <= last; periods++) {
      double shift = periods * period(axis);
      double lower = periodic[axis] ? Math.max(from - shift, grid.lower(axis)) : from;
      double upper = periodic[axis] ? Math.min(to - shift, grid.upper(axis)) : to;
      cuts.add(lower + shift);
      for (int body = 0; body < bodies.size(); body++) {
        Bounds around = bounds.get(body);
        if (around.with(axis, through[axis], through[axis]).holds(through, 0) && lower < upper) {
          bodies
              .get(body)
              .shape()
              .offerCuts(axis, through, lower, upper, cut -> cuts.add(cut + shift));
        }
      }
    }
    return cuts.build()
        .filter(cut -> cut > from + precision.tie() && cut < to - precision.tie())
        .sorted()
        .toArray();
  }

  /** The fraction of a segment that lies beyond a periodic side, given that its end does not. */
  private double seamBetween(double[] start, double[] end) {
    double part = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double within = Math.clamp(start[axis], grid.lower(axis), grid.upper(axis));
      if (periodic[axis] && within != start[axis]) {
        part = Math.max(part, (within - start[axis]) / (end[axis] - start[axis]));
      }
    }
    return part;
  }

  private double entry(double[] start, double[] end, boolean startsOnSeam) {
    double first = 1;
    for (int body = 0; body < bodies.size(); body++) {
      if (holds(body, end)) {
        first =
            Math.min(
                first,
                startsOnSeam && holds(body, start)
                    ? 0
                    : bodies.get(body).shape().entry(start, end));
      }
    }
    return first;
  }

  private Nearest search(
      double[] point, BooleanSupplier inSolid, double reach, Optional<Predicate<Foot>> test) {
    Nearest nearest = new Nearest(point, inSolid, reach, precision, test);
    for (double[] image : images(point, reach)) {
      double[] moved = Vectors.along(point, 1, image);
      for (int body = 0; body < bodies.size(); body++) {
        if (bounds.get(body).holds(moved, nearest.distance())) {
          bodies.get(body).shape().offerFeet(moved, nearest.of(body, image, this::isWithinPeriod));
        }
      }
    }
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (periodic[axis]) {
        offerSeam(point, axis, nearest.of(UNKNOWN, NO_SHIFT, _ -> true));
      }
    }
    return nearest;
  }

  /**
   * A body that a periodic side cuts off has a face there, unless the opposite side continues it.
   */
  private void offerSeam(double[] point, int axis, Shape.Feet feet) {
    double periods = Math.rint((point[axis] - grid.lower(axis)) / period(axis));
    double[] foot = Vectors.with(point, axis, grid.lower(axis) + periods * period(axis));
    if (Math.abs(foot[axis] - point[axis]) <= feet.reach()) {
      boolean below = contains(Vectors.with(foot, axis, foot[axis] - precision.tie()));
      if (below != contains(Vectors.with(foot, axis, foot[axis] + precision.tie()))) {
        feet.offer(foot, Vectors.axis(axis, below ? 1 : -1), false);
      }
    }
  }

  /** The shifts by whole periods that bring a point within reach of the grid. */
  private List<double[]> images(double[] point, double reach) {
    List<double[]> images = List.of(NO_SHIFT);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (periodic[axis]) {
        double near = Math.min(reach, period(axis));
        long first = (long) Math.ceil((grid.lower(axis) - near - point[axis]) / period(axis));
        long last = (long) Math.floor((grid.upper(axis) + near - point[axis]) / period(axis));
        List<double[]> more = new ArrayList<>();
        for (long periods = first; periods <= last; periods++) {
          for (double[] image : images) {
            more.add(Vectors.with(image, axis, periods * period(axis)));
          }
        }
        images = more;
      }
    }
    return images;
  }

  private double period(int axis) {
    return grid.upper(axis) - grid.lower(axis);
  }

  private boolean isWithinPeriod(double[] point) {
    return Vectors.distance(wrapped(point), point) == 0;
  }

  private int wrapped(int axis, int index) {
    return periodic[axis] ? Math.floorMod(index, grid.cells(axis)) : index;
  }

  private double[] wrapped(double[] point) {
    double[] within = point;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (periodic[axis]) {
        double below = grid.lower(axis) - point[axis];
        double beyond = Math.max(below, point[axis] - grid.upper(axis));
        if (beyond > precision.rounding()) {
          double shift = Math.ceil(beyond / period(axis)) * period(axis);
          within = Vectors.with(within, axis, point[axis] + Math.copySign(shift, below));
        }
      }
    }
    return within;
  }

  /** Moves a point in from the sides that are not periodic, so that no face on them shows. */
  private double[] amongCentres(double[] point) {
    double[] within = point.clone();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (!periodic[axis]) {
        within[axis] =
            Math.clamp(point[axis], grid.centre(axis, 0), grid.centre(axis, grid.cells(axis) - 1));
      }
    }
    return within;
  }

  private boolean isWetted(Foot foot) {
    return facesFluid(foot)
        && !contains(Vectors.along(foot.point(), precision.hair(), foot.normal()));
  }

  /** Whether there are cells between a foot and each side of the grid that it faces. */
  private boolean facesFluid(Foot foot) {
    double[] within = amongCentres(Vectors.along(foot.point(), precision.tie(), foot.normal()));
    return IntStream.range(0, grid.dimensions())
        .noneMatch(
            axis ->
                Math.abs(foot.normal()[axis]) > FACING
                    && (within[axis] - foot.point()[axis]) * foot.normal()[axis]
                        <= precision.rounding());
  }

  /** Names the body, and keeps the foot of a point on a plane of symmetry on that plane. */
  private Foot finished(Foot foot, double[] point) {
    double[] place = foot.point().clone();
    double[] normal = foot.normal().clone();
    for (int axis = 0; axis < 3; axis++) {
      if (Math.abs(place[axis] - point[axis]) <= precision.rounding()
          && Math.abs(normal[axis]) < 1e-12) {
        place[axis] = point[axis];
        normal[axis] = 0;
      }
    }
    int body = foot.body();
    for (double depth = precision.hair(); body == UNKNOWN && depth < precision.cell(); depth *= 4) {
      body = bodyAt(amongCentres(Vectors.along(place, -depth, normal)));
    }
    return new Foot(place, normal, foot.distance(), Math.max(body, 0));
  }
}
