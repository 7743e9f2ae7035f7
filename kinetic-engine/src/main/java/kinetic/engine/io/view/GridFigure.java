package kinetic.engine.io.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.engine.io.picture.Axes;
import kinetic.engine.io.picture.Chart;
import kinetic.engine.io.picture.Curve;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.io.picture.MapChart;
import kinetic.engine.io.picture.Scale;
import kinetic.engine.io.picture.Sketch;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.text.Words;

/**
 * Draws the cells of a grid, those that are solid, and the true surface over them. Small obstacles
 * also get a closer look.
 *
 * @param variables how many variables the physics has
 */
public record GridFigure(Solid solid, Frame frame, int variables) {
  private static final int SIZE = 720;
  private static final int SIZE_IN_3D = 420;
  private static final int HEIGHT_IN_1D = 40;
  private static final int FEWEST_PIXELS_FOR_LINES = 4;
  private static final int FLUID = 0xFFFFFF;
  private static final int FLUID_LINE = 0xC9D6E2;
  private static final int SOLID_LINE = 0x8C7858;
  private static final int SURFACE = 0x9B1B1B;

  /** Takes the first solid cell along each axis, and then the ends after the last. */
  public Figure around(List<Integer> solidCells) {
    Grid grid = solid.grid();
    int[] whole = {0, 0, 0, grid.cells(0), grid.cells(1), grid.cells(2)};
    int[] near = whole.clone();
    int[] middle = new int[3];
    Arrays.setAll(middle, axis -> grid.cells(axis) / 2);
    for (int axis = 0; axis < 3 && !solidCells.isEmpty(); axis++) {
      int first = solidCells.get(axis), end = solidCells.get(3 + axis);
      int margin = 4 + (end - first) / 8;
      near[axis] = Math.max(0, first - margin);
      near[3 + axis] = Math.min(grid.cells(axis), end + margin);
      middle[axis] = (first + end) / 2;
    }
    List<Slice> slices =
        grid.dimensions() == 3
            ? List.of(
                new Slice(grid, 0, 1, middle[2]),
                new Slice(grid, 0, 2, middle[1]),
                new Slice(grid, 1, 2, middle[0]))
            : List.of(new Slice(grid, 0, 1, 0));
    List<Chart> charts = new ArrayList<>();
    slices.forEach(slice -> charts.add(chart(slice, whole, "The grid")));
    if (longest(near) < 0.7 * longest(whole)) {
      slices.forEach(slice -> charts.add(chart(slice, near, "The obstacles")));
    }
    String cells =
        Words.product(IntStream.range(0, grid.dimensions()).mapToObj(grid::cells).toList());
    return new Figure(cells + " cells", charts, slices.size());
  }

  private double longest(int[] window) {
    return IntStream.range(0, solid.grid().dimensions())
        .mapToDouble(axis -> (window[3 + axis] - window[axis]) * solid.grid().spacing(axis))
        .max()
        .orElseThrow();
  }

  private Scale scaleOf(int axis, int[] window) {
    Grid grid = solid.grid();
    return new Scale(
        Grid.axisName(axis),
        grid.lower(axis) + window[axis] * grid.spacing(axis),
        grid.lower(axis) + window[3 + axis] * grid.spacing(axis),
        false);
  }

  private Chart chart(Slice slice, int[] window, String title) {
    int dimensions = solid.grid().dimensions();
    Scale x = scaleOf(slice.across(), window);
    Axes axes =
        dimensions == 1
            ? new Axes(title, x, new Scale("", 0, 1, false), SIZE, HEIGHT_IN_1D)
            : MapChart.trueToScale(
                title + slice.place(),
                x,
                scaleOf(slice.up(), window),
                dimensions == 3 ? SIZE_IN_3D : SIZE,
                longest(window));
    int[] columns = cellsAtPixels(window, slice.across(), axes.width());
    int[] rows = cellsAtPixels(window, slice.up(), axes.height());
    BitSet solids = solidPixels(slice, columns, rows);
    boolean lined =
        FEWEST_PIXELS_FOR_LINES * (columns[columns.length - 1] - columns[0]) < columns.length
            && FEWEST_PIXELS_FOR_LINES * (rows[rows.length - 1] - rows[0]) < rows.length;
    Sketch.Pixels pixels =
        (across, up) -> {
          boolean line = lined && (startsCell(columns, across) || startsCell(rows, up));
          return solids.get(up * columns.length + across)
              ? line ? SOLID_LINE : Chart.SOLID
              : line ? FLUID_LINE : FLUID;
        };
    return new Sketch(
        axes,
        pixels,
        dimensions == 1 || solid.isEmpty() ? List.of() : List.of(surface(slice, axes)));
  }

  private static int[] cellsAtPixels(int[] window, int axis, int pixels) {
    return IntStream.range(0, pixels)
        .map(
            pixel ->
                window[axis] + (int) ((pixel + 0.5) / pixels * (window[3 + axis] - window[axis])))
        .toArray();
  }

  private static boolean startsCell(int[] cells, int pixel) {
    return pixel > 0 && cells[pixel] != cells[pixel - 1];
  }

  private BitSet solidPixels(Slice slice, int[] columns, int[] rows) {
    BitSet solids = new BitSet();
    double[][] values = new double[variables + 1][frame.hasSolid() ? solid.grid().cells(0) : 0];
    int[] cell = {slice.layer(), slice.layer(), slice.layer()};
    for (int up = 0; up < rows.length && frame.hasSolid(); up++) {
      cell[slice.up()] = rows[up];
      for (int across = 0; across < columns.length; across++) {
        cell[slice.across()] = columns[across];
        if (slice.across() == 0 ? across == 0 : across == 0 || startsCell(columns, across)) {
          int end = (slice.across() == 0 ? columns[columns.length - 1] : cell[0]) + 1;
          frame.readCells(cell[0], end, cell[1], cell[2], values);
        }
        solids.set(up * columns.length + across, values[variables][cell[0]] == 1);
      }
    }
    return solids;
  }

  /** A dot wherever a row or a column of pixels meets the surface. */
  private Curve surface(Slice slice, Axes axes) {
    DoubleStream.Builder dots = DoubleStream.builder();
    double[] point = solid.centre(slice.layer(), slice.layer(), slice.layer());
    for (boolean level : new boolean[] {true, false}) {
      Scale along = level ? axes.x() : axes.y();
      Scale other = level ? axes.y() : axes.x();
      int lines = level ? axes.height() : axes.width();
      for (int line = 0; line < lines; line++) {
        double place = other.low() + (line + 0.5) / lines * (other.high() - other.low());
        point[level ? slice.up() : slice.across()] = place;
        for (double cut :
            solid.stretches(
                level ? slice.across() : slice.up(), point, along.low(), along.high())) {
          if (cut > along.low() && cut < along.high()) {
            dots.add(level ? cut : place).add(level ? place : cut).add(Double.NaN).add(Double.NaN);
          }
        }
      }
    }
    double[] pairs = dots.build().toArray();
    return new Curve(
        "", pairs.length / 2, n -> pairs[2 * n], n -> pairs[2 * n + 1], SURFACE, Curve.Style.BOLD);
  }
}
