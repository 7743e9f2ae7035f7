package kinetic.engine.io.view;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kinetic.api.Frame;
import kinetic.api.FrameWriter;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.engine.io.picture.Axes;
import kinetic.engine.io.picture.Chart;
import kinetic.engine.io.picture.ColourMap;
import kinetic.engine.io.picture.Curve;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.io.picture.LineChart;
import kinetic.engine.io.picture.MapChart;
import kinetic.engine.io.picture.Scale;
import kinetic.engine.text.Words;

/**
 * Lays out the picture of a frame: a panel for each variable, or in 3D a row of three.
 *
 * @param size the pixels along the longest side of a panel
 */
record FrameFigure(
    Grid grid,
    List<String> variables,
    List<String> shown,
    View view,
    int size,
    List<Double> through)
    implements FrameWriter {

  /** A schlieren picture shows gradients down to this share of the steepest. */
  private static final double FAINTEST = 3e-3;

  private static final int EXACT_COLOUR = 0x000000;
  private static final int MOST_MARKED_CELLS = 100;

  @Override
  public void check(Frame initial) {
    if (namesIn(initial).isEmpty()) {
      throw new IllegalArgumentException(
          "the view \"error\" needs an exact solution for %s. Add it under [exact], or choose another view"
              .formatted(String.join(" or ", shown)));
    }
  }

  @Override
  public void write(Frame frame, OutputFolder folder) throws IOException {
    folder.write(
        String.format(Locale.ROOT, "frame-%04d.png", frame.index()), figureOf(frame)::writePng);
  }

  private List<String> namesIn(Frame frame) {
    return view == View.ERROR
        ? shown.stream().filter(frame.exactVariables()::contains).toList()
        : shown;
  }

  private Figure figureOf(Frame frame) {
    List<String> names = namesIn(frame);
    Rows rows =
        view == View.ERROR
            ? Rows.errorsOf(frame, variables.size(), grid.cells(0))
            : frame::readCells;
    List<Chart> charts = grid.dimensions() == 1 ? lines(frame, rows, names) : maps(rows, names);
    return new Figure("t = " + Words.number(frame.time()), charts, columns(charts.size()));
  }

  private int columns(int charts) {
    if (grid.dimensions() != 2) {
      return grid.dimensions() == 3 ? 3 : charts > 4 ? 2 : 1;
    }
    double tallness = length(1) / length(0);
    return Math.clamp(Math.round(Math.sqrt(charts * tallness)), 1, charts);
  }

  private List<Chart> lines(Frame frame, Rows rows, List<String> names) {
    double[][] values = new double[variables.size()][grid.cells(0)];
    double[][] exact = new double[variables.size()][grid.cells(0)];
    rows.read(0, grid.cells(0), 0, 0, values);
    frame.readExactRow(0, 0, exact);
    Curve.Style style = grid.cells(0) <= MOST_MARKED_CELLS ? Curve.Style.MARKED : Curve.Style.BOLD;
    List<Chart> charts = new ArrayList<>();
    for (String name : names) {
      double[] own = values[variables.indexOf(name)];
      double[] reference = exact[variables.indexOf(name)];
      boolean compared = view == View.VALUES && frame.exactVariables().contains(name);
      List<Curve> curves = new ArrayList<>();
      curves.add(curve(compared ? "computed" : "", own, Curve.colourOf(0), style));
      if (compared) {
        curves.add(curve("exact", reference, EXACT_COLOUR, Curve.Style.THIN));
      }
      Extent extent = compared ? Extent.of(own, reference) : Extent.of(own);
      Axes axes =
          new Axes(
              view.caption(name) + " " + Extent.of(own).describe(),
              scaleOf(0),
              Scale.linear("", extent.low(), extent.high()).padded(),
              size,
              size * 2 / 5);
      charts.add(new LineChart(axes, curves));
    }
    return charts;
  }

  private Curve curve(String label, double[] values, int colour, Curve.Style style) {
    return new Curve(label, values.length, i -> grid.centre(0, i), i -> values[i], colour, style);
  }

  private List<Chart> maps(Rows rows, List<String> names) {
    List<Slice> slices = Slice.through(grid, through);
    List<List<Plane>> planes =
        slices.stream().map(slice -> slice.read(rows, variables.size(), size)).toList();
    double longest =
        IntStream.range(0, grid.dimensions()).mapToDouble(this::length).max().orElseThrow();
    List<Chart> charts = new ArrayList<>();
    for (String name : names) {
      List<Plane> row =
          IntStream.range(0, slices.size())
              .mapToObj(n -> viewed(planes.get(n).get(variables.indexOf(name)), slices.get(n)))
              .toList();
      Scale colours = colourScale(row);
      for (int n = 0; n < slices.size(); n++) {
        Slice slice = slices.get(n);
        String title =
            view.caption(name)
                + (grid.dimensions() == 2 ? " " + row.get(n).extent().describe() : slice.place());
        Axes axes =
            MapChart.trueToScale(
                title, scaleOf(slice.across()), scaleOf(slice.up()), size, longest);
        charts.add(new MapChart(axes, row.get(n)::atShares, colours, colourMap(), List.of()));
      }
    }
    return charts;
  }

  private Plane viewed(Plane plane, Slice slice) {
    return view == View.SCHLIEREN
        ? plane.steepness(length(slice.across()), length(slice.up()))
        : plane;
  }

  /** The slices of a variable share one scale. */
  private Scale colourScale(List<Plane> planes) {
    double low = planes.stream().mapToDouble(plane -> plane.extent().low()).min().orElseThrow();
    double high = planes.stream().mapToDouble(plane -> plane.extent().high()).max().orElseThrow();
    double steepest = high * FAINTEST > Double.MIN_NORMAL ? high : 1;
    return switch (view) {
      case VALUES -> Scale.linear("", low, high);
      case SCHLIEREN -> Scale.logarithmic("", steepest * FAINTEST, steepest);
      case ERROR -> Scale.linear("", Math.min(low, -high), Math.max(high, -low));
    };
  }

  private ColourMap colourMap() {
    return switch (view) {
      case VALUES -> ColourMap.VIRIDIS;
      case SCHLIEREN -> ColourMap.GREYS;
      case ERROR -> ColourMap.DIVERGING;
    };
  }

  private Scale scaleOf(int axis) {
    return new Scale(Grid.axisName(axis), grid.lower(axis), grid.upper(axis), false);
  }

  private double length(int axis) {
    return grid.upper(axis) - grid.lower(axis);
  }
}
