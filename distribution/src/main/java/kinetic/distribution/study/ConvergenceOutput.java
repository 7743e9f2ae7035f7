package kinetic.distribution.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kinetic.api.Grid;
import kinetic.api.OutputFolder;
import kinetic.engine.io.picture.Axes;
import kinetic.engine.io.picture.Chart;
import kinetic.engine.io.picture.Curve;
import kinetic.engine.io.picture.Figure;
import kinetic.engine.io.picture.LineChart;
import kinetic.engine.io.picture.Scale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A convergence study as a table, a CSV file and a plot. */
public record ConvergenceOutput(Convergence study) {
  private static final int NORMS = Convergence.NORMS.size();

  public void print(PrintWriter out) {
    for (String variable : study.variables()) {
      out.println(study.subject() + " in " + variable);
      out.printf(Locale.ROOT, "%15s", "cells");
      Convergence.NORMS.forEach(norm -> out.printf(Locale.ROOT, "%13s%7s", norm, "order"));
      out.println();
      for (int row = 0; row < study.rows(); row++) {
        out.printf(Locale.ROOT, "%15s", cellsOf(study.grid(row)));
        for (int norm = 0; norm < NORMS; norm++) {
          double order = study.order(row, variable, norm);
          out.printf(
              Locale.ROOT,
              "%13.4e%7s",
              study.error(row, variable, norm),
              Double.isNaN(order) ? "-" : String.format(Locale.ROOT, "%.2f", order));
        }
        out.println();
      }
    }
  }

  private static String cellsOf(Grid grid) {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(axis -> Integer.toString(grid.cells(axis)))
        .collect(Collectors.joining(" x "));
  }

  public void write(OutputFolder folder) throws IOException {
    folder.write("convergence.csv", stream -> stream.write(csv().getBytes(StandardCharsets.UTF_8)));
    List<Chart> charts = study.variables().stream().map(this::chart).toList();
    folder.write(
        "convergence.png",
        new Figure(study.subject(), charts, Math.min(2, charts.size()))::writePng);
  }

  private String csv() throws IOException {
    StringBuilder text = new StringBuilder();
    CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    printer.printRecord(
        "variable",
        "cells",
        "spacing",
        "mean",
        "mean_order",
        "rms",
        "rms_order",
        "max",
        "max_order");
    for (String variable : study.variables()) {
      for (int row = 0; row < study.rows(); row++) {
        List<Object> fields =
            new ArrayList<>(
                List.of(variable, study.grid(row).cells(0), study.grid(row).spacing(0)));
        for (int norm = 0; norm < NORMS; norm++) {
          double order = study.order(row, variable, norm);
          fields.add(study.error(row, variable, norm));
          fields.add(Double.isNaN(order) ? "" : order);
        }
        printer.printRecord(fields);
      }
    }
    return text.toString();
  }

  private Chart chart(String variable) {
    int last = study.rows() - 1;
    List<Curve> curves = IntStream.range(0, NORMS).mapToObj(norm -> curve(variable, norm)).toList();
    double[] drawable =
        curves.stream()
            .flatMapToDouble(curve -> IntStream.rangeClosed(0, last).mapToDouble(curve.y()))
            .filter(error -> error > 1e-100 && error < 1e100)
            .sorted()
            .toArray();
    Scale errors =
        drawable.length == 0
            ? Scale.logarithmic("", 1e-16, 1)
            : Scale.logarithmic("", drawable[0], drawable[drawable.length - 1]);
    Scale cells =
        Scale.logarithmic("cells along x", study.grid(0).cells(0), study.grid(last).cells(0));
    return new LineChart(new Axes(variable, cells.padded(), errors.padded(), 420, 320), curves);
  }

  private Curve curve(String variable, int norm) {
    double order = study.order(study.rows() - 1, variable, norm);
    return new Curve(
        Convergence.NORMS.get(norm)
            + (Double.isNaN(order) ? "" : String.format(Locale.ROOT, ", order %.2f", order)),
        study.rows(),
        row -> study.grid(row).cells(0),
        row -> study.error(row, variable, norm),
        Curve.colourOf(norm),
        Curve.Style.MARKED);
  }
}
