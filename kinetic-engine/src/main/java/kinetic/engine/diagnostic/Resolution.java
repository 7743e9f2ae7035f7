package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.engine.mesh.Layout;
import kinetic.engine.mesh.shape.Foot;
import kinetic.engine.mesh.shape.Solid;

/**
 * Finds what of the obstacles is thinner than the grid resolves, from the chords that they cut from
 * the lines through the cells' centres. A chord counts only between faces that are nearly parallel,
 * since a tip or a corner is thin on any grid. All widths are in cells.
 */
public final class Resolution implements Measurement<List<Resolution.Narrow>> {
  /** What is too thin, with the widths below which it is, and from which it is resolved well. */
  public enum Kind {
    BODY(2, 3, 0),
    SHEET(1, 2, 5),
    GAP(2, 3, 20);

    private final double least;
    private final double enough;

    /** The cosine of the largest angle between the two faces. */
    private final double parallel;

    Kind(double least, double enough, double degrees) {
      this.least = least;
      this.enough = enough;
      parallel = Math.cos(Math.toRadians(degrees));
    }

    public boolean isTooThin(double width) {
      return width < least - 1e-6;
    }

    /** By what factor the cells have to multiply. */
    public double refinementFor(double width) {
      return enough / width;
    }
  }

  /**
   * Something thin.
   *
   * @param place a point near it, unless it is a whole body
   */
  public record Narrow(Kind kind, int body, double width, List<Double> place) {}

  /** A chord is followed this far beyond the cells that it starts in. */
  private static final int MARGIN = 3;

  private static final int LONGEST_LINE = 4096;

  /** Widths are counted in bins, this many to a factor of 2, from 2 downward. */
  private static final int BINS_TO_AN_OCTAVE = 4;

  private static final int BINS = 20 * BINS_TO_AN_OCTAVE;

  private final Layout layout;
  private final Grid grid;
  private final Solid solid;

  @Inject
  Resolution(Layout layout, Solid solid) {
    this.layout = layout;
    this.solid = solid;
    grid = layout.grid();
  }

  /**
   * Each bin of the sheets and then of the gaps has a count, its narrowest chord, and the last cell
   * with one. Then each body has its longest chord along each axis.
   */
  @Override
  public Readings read() {
    Readings readings = new Readings(0, 2 * BINS, 4 * BINS + 3 * solid.bodies().size());
    int[] cell = new int[3];
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      int across = Layout.across(axis), beyond = Layout.beyond(axis);
      int end = layout.block().end(axis);
      for (cell[beyond] = layout.block().start(beyond);
          cell[beyond] < layout.block().end(beyond);
          cell[beyond]++) {
        for (cell[across] = layout.block().start(across);
            cell[across] < layout.block().end(across);
            cell[across]++) {
          for (int first = layout.block().start(axis); first < end; first += LONGEST_LINE) {
            new Line(axis, cell, first, Math.min(end, first + LONGEST_LINE), readings).read();
          }
        }
      }
    }
    return readings;
  }

  /** Some cells of a line, which answer for the ends of chords that lie in them. */
  private final class Line {
    private final int axis;
    private final int[] cell;
    private final int first;
    private final int end;
    private final Readings readings;
    private final double[] through;

    Line(int axis, int[] cell, int first, int end, Readings readings) {
      this.axis = axis;
      this.cell = cell.clone();
      this.first = first;
      this.end = end;
      this.readings = readings;
      through = solid.centre(cell[0], cell[1], cell[2]);
    }

    void read() {
      double from = face(first - MARGIN), to = face(end + MARGIN);
      double[] ends = solid.stretches(axis, through, from, to);
      for (int n = 0; n < ends.length; n += 2) {
        double start = ends[n], finish = ends[n + 1];
        boolean whole = start > from && finish < to;
        double width = whole ? cellsIn(finish - start) : MARGIN;
        if (start > from && owns(start)) {
          noteBody(start, 1, width);
          if (whole) {
            noteChord(Kind.SHEET, start, finish, true, true);
          }
          if (n == 0 && isSide(from)) {
            noteChord(Kind.GAP, from, start, false, true);
          }
        }
        if (finish < to && owns(finish)) {
          noteBody(finish, -1, width);
          if (n + 2 < ends.length || isSide(to)) {
            noteChord(
                Kind.GAP,
                finish,
                n + 2 < ends.length ? ends[n + 2] : to,
                true,
                n + 2 < ends.length);
          }
        }
      }
    }

    private double face(int index) {
      int within = solid.isPeriodic(axis) ? index : Math.clamp(index, 0, grid.cells(axis));
      return within == grid.cells(axis)
          ? grid.upper(axis)
          : grid.lower(axis) + within * grid.spacing(axis);
    }

    private boolean isSide(double place) {
      return !solid.isPeriodic(axis) && (place == grid.lower(axis) || place == grid.upper(axis));
    }

    private double cellsIn(double length) {
      return length / grid.spacing(axis);
    }

    private int indexOf(double place) {
      return (int) Math.floor(cellsIn(place - grid.lower(axis)));
    }

    private boolean owns(double place) {
      return indexOf(place) >= first && indexOf(place) < end;
    }

    private double[] at(double place) {
      double[] point = through.clone();
      point[axis] = place;
      return point;
    }

    private void noteBody(double place, int inward, double width) {
      double depth = inward * Math.min(1e-3, width / 2) * grid.spacing(axis);
      int body = solid.bodies().size() == 1 ? 0 : solid.bodyAt(at(place + depth));
      if (body >= 0) {
        readings.raise(4 * BINS + 3 * body + axis, Math.min(width, MARGIN));
      }
    }

    /** An end that is not on the surface is on a side of the grid. */
    private void noteChord(
        Kind kind, double start, double finish, boolean fromSurface, boolean toSurface) {
      if (!kind.isTooThin(cellsIn(finish - start))) {
        return;
      }
      int outward = kind == Kind.GAP ? 1 : -1;
      double[] one = normalAt(start, outward, fromSurface);
      double[] other = normalAt(finish, -outward, toSurface);
      double cosine = IntStream.range(0, 3).mapToDouble(n -> -one[n] * other[n]).sum();
      double width = cellsIn(finish - start) * Math.abs(one[axis] - other[axis]) / 2;
      if (cosine > kind.parallel && width > 0) {
        int bin =
            (kind == Kind.GAP ? BINS : 0)
                + Math.clamp(
                    (long) (BINS_TO_AN_OCTAVE * Math.log(2 / width) / Math.log(2)), 0, BINS - 1);
        cell[axis] = indexOf(fromSurface ? start : finish);
        readings.increase(bin, 1);
        readings.raise(2 * bin, -width);
        readings.raise(
            2 * bin + 1, ((double) cell[2] * grid.cells(1) + cell[1]) * grid.cells(0) + cell[0]);
      }
    }

    private double[] normalAt(double place, int outward, boolean onSurface) {
      double[] direction = new double[3];
      direction[axis] = outward;
      return onSurface ? solid.footAt(at(place), direction, 0).normal() : direction;
    }
  }

  @Override
  public List<Narrow> conclude(Readings all) {
    List<Narrow> found = new ArrayList<>();
    thinnestBody(all).or(() -> typical(Kind.SHEET, 0, all)).ifPresent(found::add);
    typical(Kind.GAP, BINS, all).ifPresent(found::add);
    return found;
  }

  private Optional<Narrow> thinnestBody(Readings all) {
    Optional<Narrow> thinnest = Optional.empty();
    for (int n = 0; n < 3 * solid.bodies().size(); n++) {
      double width = all.maximum(4 * BINS + n);
      if (width > 0
          && Kind.BODY.isTooThin(width)
          && width < thinnest.map(Narrow::width).orElse((double) MARGIN)) {
        thinnest = Optional.of(new Narrow(Kind.BODY, n / 3, width, List.of()));
      }
    }
    return thinnest;
  }

  /** The median of the thin chords, since a taper has some that no grid would resolve. */
  private Optional<Narrow> typical(Kind kind, int firstBin, Readings all) {
    long total = IntStream.range(firstBin, firstBin + BINS).mapToLong(all::count).sum();
    long seen = 0;
    for (int bin = firstBin; bin < firstBin + BINS; bin++) {
      seen += all.count(bin);
      if (2 * seen > total) {
        long cell = (long) all.maximum(2 * bin + 1);
        double[] place =
            solid.centre(
                (int) (cell % grid.cells(0)),
                (int) (cell / grid.cells(0) % grid.cells(1)),
                (int) (cell / grid.cells(0) / grid.cells(1)));
        double reach = IntStream.range(0, grid.dimensions()).mapToDouble(grid::spacing).sum();
        int body = solid.nearest(place, reach).stream().mapToInt(Foot::body).min().orElse(0);
        return Optional.of(
            new Narrow(
                kind,
                body,
                -all.maximum(2 * bin),
                Arrays.stream(place).limit(grid.dimensions()).boxed().toList()));
      }
    }
    return Optional.empty();
  }
}
