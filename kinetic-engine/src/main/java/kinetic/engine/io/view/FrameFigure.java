package kinetic.engine.io.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.Grid;
import kinetic.engine.io.picture.Axes;
import kinetic.engine.io.picture.Chart;
import kinetic.engine.io.picture.Colouring;
import kinetic.engine.io.picture.Curve;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.io.picture.LineChart;
import kinetic.engine.io.picture.MapChart;
import kinetic.engine.io.picture.Scale;
import kinetic.engine.mesh.shape.Solid;
import kinetic.engine.text.Words;

/**
 * Lays out the picture of a frame: a panel for each variable, or in 3D a row of three.
 *
 * @param size the pixels along the longest side of a panel
 */
record FrameFigure(Grid grid, Look look, int size, List<Double> through) {
  private static final int EXACT_COLOUR = 0x000000;
  private static final int MOST_MARKED_CELLS = 100;
  private static final int MOST_POINTS = 1 << 15;

  long pixelsForAVariable() {
    return (long) size * size * (grid.dimensions() == 3 ? 3 : 1);
  }

  /** Reads the first of a frame's {@code variables}, and draws those that are {@code shown}. */
  Figure of(Frame frame, List<String> variables, List<String> shown) {
    List<Chart> charts =
        grid.dimensions() == 1 ? lines(frame, variables, shown) : maps(frame, variables, shown);
    return new Figure("t = " + Words.number(frame.time()), charts, columns(charts.size()));
  }

  private static int solidIn(Frame frame, List<String> variables) {
    return frame.hasSolid() ? variables.indexOf(Solid.VARIABLE) : -1;
  }

  private int columns(int charts) {
    if (grid.dimensions() != 2) {
      return grid.dimensions() == 3 ? 3 : charts > 4 ? 2 : 1;
    }
    double tallness = length(1) / length(0);
    return Math.clamp(Math.round(Math.sqrt(charts * tallness)), 1, charts);
  }

  private List<Chart> lines(Frame frame, List<String> variables, List<String> names) {
    List<double[]> values =
        look.view() == View.ERROR
            ? Envelope.ofError(frame, grid, variables.size(), MOST_POINTS, look.showsSize())
            : Envelope.of(frame, grid, variables.size(), MOST_POINTS);
    List<double[]> exact = Envelope.ofExact(frame, grid, variables.size(), MOST_POINTS);
    int solid = solidIn(frame, variables);
    Curve.Style style = grid.cells(0) <= MOST_MARKED_CELLS ? Curve.Style.MARKED : Curve.Style.BOLD;
    List<Chart> charts = new ArrayList<>();
    for (String name : names) {
      double[] own = values.get(variables.indexOf(name));
      double[] reference = exact.get(variables.indexOf(name));
      boolean compared = look.view() == View.VALUES && frame.exactVariables().contains(name);
      Scale heights = look.heightScale(compared ? Extent.of(own, reference) : Extent.of(own));
      List<Curve> curves = new ArrayList<>();
      curves.add(curve(compared ? "computed" : "", own, heights, Curve.colourOf(0), style));
      if (compared) {
        curves.add(curve("exact", reference, heights, EXACT_COLOUR, Curve.Style.THIN));
      }
      Axes axes =
          new Axes(
              look.caption(name) + " " + Extent.of(own).describe(),
              scaleOf(0),
              look.range().isPresent() ? heights : heights.padded(),
              size,
              size * 2 / 5);
      Chart chart = new LineChart(axes, curves);
      charts.add(
          solid < 0
              ? chart
              : chart.withSolid((across, _) -> values.get(solid)[(int) (across * own.length)]));
    }
    return charts;
  }

  /** A value beyond the scale is drawn at its end, as in a colour map. */
  private Curve curve(String label, double[] values, Scale heights, int colour, Curve.Style style) {
    return new Curve(
        label,
        values.length,
        i -> grid.centre(0, (int) ((i + 0.5) * grid.cells(0) / values.length)),
        i -> Double.isFinite(values[i]) ? heights.clamp(values[i]) : Double.NaN,
        colour,
        style);
  }

  private List<Chart> maps(Frame frame, List<String> variables, List<String> names) {
    Rows rows =
        look.view() == View.ERROR
            ? Rows.errorsOf(frame, variables.size(), grid.cells(0), look.showsSize())
            : frame::readCells;
    int solid = solidIn(frame, variables);
    List<Slice> slices = Slice.through(grid, through);
    List<List<Plane>> planes =
        slices.stream().map(slice -> slice.read(rows, variables.size(), size)).toList();
    double longest =
        IntStream.range(0, grid.dimensions()).mapToDouble(this::length).max().orElseThrow();
    List<Chart> charts = new ArrayList<>();
    for (String name : names) {
      List<Plane> row =
          IntStream.range(0, slices.size())
              .mapToObj(n -> viewed(planes.get(n), variables.indexOf(name), solid, slices.get(n)))
              .toList();
      // The slices of a variable share one scale.
      Scale values = look.colourScale(Extent.around(row.stream().map(Plane::extent).toList()));
      Colouring colours = new Colouring(values, look.map(), look.mapEnds(values));
      for (int n = 0; n < slices.size(); n++) {
        Slice slice = slices.get(n);
        String title =
            look.caption(name)
                + (grid.dimensions() == 2 ? " " + row.get(n).extent().describe() : slice.place());
        Axes axes =
            MapChart.trueToScale(
                title, scaleOf(slice.across()), scaleOf(slice.up()), size, longest);
        Chart chart = new MapChart(axes, row.get(n)::atShares, colours, List.of());
        charts.add(
            solid < 0 || name.equals(Solid.VARIABLE)
                ? chart
                : chart.withSolid(planes.get(n).get(solid)::atShares));
      }
    }
    return charts;
  }

  private Plane viewed(List<Plane> planes, int variable, int solid, Slice slice) {
    Plane plane = planes.get(variable);
    return look.view() == View.SCHLIEREN
        ? plane.steepness(
            length(slice.across()),
            length(slice.up()),
            (x, y) -> solid >= 0 && solid != variable && planes.get(solid).at(x, y) > 0)
        : plane;
  }

  private Scale scaleOf(int axis) {
    return new Scale(Grid.axisName(axis), grid.lower(axis), grid.upper(axis), false);
  }

  private double length(int axis) {
    return grid.upper(axis) - grid.lower(axis);
  }
}
