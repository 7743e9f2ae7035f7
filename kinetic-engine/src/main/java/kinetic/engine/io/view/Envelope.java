package kinetic.engine.io.view;

import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.engine.io.Stretches;

/**
 * The variables of a 1D grid, thinned to an even number of points if it has more cells. Both
 * extremes of each bin of cells stay, since a mean would hide a spike.
 */
public final class Envelope {
  private Envelope() {}

  public static List<double[]> of(Frame frame, Grid grid, int variables, int points) {
    return of(Stretches.of(frame, grid), grid.cells(0), variables, points);
  }

  public static List<double[]> ofExact(Frame frame, Grid grid, int variables, int points) {
    return of(Stretches.exactOf(frame, grid), grid.cells(0), variables, points);
  }

  /** The frame minus its exact solution, or the size of that. */
  static List<double[]> ofError(Frame frame, Grid grid, int variables, int points, boolean size) {
    Stretches found = Stretches.of(frame, grid), wanted = Stretches.exactOf(frame, grid);
    double[][] exact = new double[variables][Math.min(grid.cells(0), Stretches.LONGEST)];
    Stretches errors =
        (from, to, j, k, values) -> {
          found.read(from, to, j, k, values);
          wanted.read(from, to, j, k, exact);
          Rows.subtract(values, exact, size, 0, to - from);
        };
    return of(errors, grid.cells(0), variables, points);
  }

  private static List<double[]> of(Stretches source, int cells, int variables, int points) {
    double[][] stretch = new double[variables][Math.min(cells, Stretches.LONGEST)];
    List<Bins> all =
        IntStream.range(0, variables)
            .mapToObj(_ -> new Bins(cells, Math.min(cells, points)))
            .toList();
    for (int from = 0; from < cells; from += Stretches.LONGEST) {
      int to = Math.min(cells, from + Stretches.LONGEST);
      source.read(from, to, 0, 0, stretch);
      for (int v = 0; v < variables; v++) {
        all.get(v).include(stretch[v], from, to);
      }
    }
    return all.stream().map(bins -> bins.points).toList();
  }

  /** Takes one variable's cells in order. */
  private static final class Bins {
    private final int cells;
    private final double[] points;
    private Extent extent = new Extent();
    private int point;
    private double first;

    Bins(int cells, int count) {
      this.cells = cells;
      points = new double[count];
    }

    void include(double[] values, int from, int to) {
      if (points.length == cells) {
        System.arraycopy(values, 0, points, from, to - from);
        return;
      }
      for (int i = from, stop; i < to; i = stop) {
        stop = Math.min(to, cellAt(point + 2));
        first = i == cellAt(point) ? values[i - from] : first;
        extent.include(values, i - from, stop - from);
        if (stop == cellAt(point + 2)) {
          boolean rising = first <= values[stop - 1 - from];
          points[point++] = rising ? extent.low() : extent.high();
          points[point++] = rising ? extent.high() : extent.low();
          extent = new Extent();
        }
      }
    }

    private int cellAt(int position) {
      return (int) ((long) position * cells / points.length);
    }
  }
}
