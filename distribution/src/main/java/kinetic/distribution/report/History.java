package kinetic.distribution.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.api.Frame;
import kinetic.engine.ErrorNorms;
import kinetic.engine.Simulation;
import kinetic.engine.text.Words;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The totals, extrema, errors, integrals, measurements and forces of a run over time. When a row is
 * taken depends on steps and simulated time alone, so a resumed run has the same history.
 */
final class History {
  private static final Logger LOG = LoggerFactory.getLogger(History.class);

  /** A row costs a pass over the grid on one thread, so rows between frames are kept rare. */
  private static final int MOST_ROWS_BETWEEN_FRAMES = 200;

  private static final int FEWEST_STEPS_APART = 10;

  /** A run that stops long before its end time still has a row whenever its steps grow by this. */
  private static final double GROWTH = 1.05;

  /**
   * The wake of any body that the grid resolves takes over 100 steps to shed a pair of vortices.
   */
  private static final int STEPS_APART_WITH_FORCES = 20;

  private static final int MOST_ROWS_SHOWN = 1_000;
  private static final int STEP = 0;
  private static final int TIME = 1;
  private static final int FRAME = 2;
  private static final int TOTALS = 3;

  private final Simulation simulation;
  private final List<String> conserved;
  private final List<String> columns = new ArrayList<>(List.of("step", "time", "frame"));
  private final List<double[]> rows = new ArrayList<>();
  private final Set<String> warnedOf = new HashSet<>();
  private final int errorColumns;
  private final boolean hasForces;
  private int savedRows;

  History(Simulation simulation) {
    this.simulation = simulation;
    conserved = simulation.conservedVariables();
    conserved.forEach(name -> columns.add("total_" + name));
    simulation.variables().forEach(name -> columns.addAll(List.of("min_" + name, "max_" + name)));
    for (String name : simulation.frame().exactVariables()) {
      Stream.of("mean", "rms", "max").forEach(norm -> columns.add("error_" + norm + "_" + name));
    }
    errorColumns = 3 * simulation.frame().exactVariables().size();
    simulation.integralNames().forEach(name -> columns.add("integral_" + name));
    simulation.measurementNames().forEach(name -> columns.add("measured_" + name));
    for (String label : simulation.bodies().labels()) {
      ForceColumns.titles("force", simulation.grid())
          .forEach(title -> columns.add(title + "_" + label));
    }
    hasForces = !simulation.bodies().labels().isEmpty();
    // It is the last, since a run may go on with or without it.
    if (simulation.steadyBelow() > 0) {
      columns.add("change");
    }
  }

  boolean wantsRow() {
    double[] last = rows.getLast();
    return simulation.steps() - last[STEP] >= FEWEST_STEPS_APART
        && (simulation.time() - last[TIME] >= simulation.endTime() / MOST_ROWS_BETWEEN_FRAMES
            || simulation.steps() >= GROWTH * last[STEP]
            || (hasForces && simulation.steps() - last[STEP] >= STEPS_APART_WITH_FORCES));
  }

  /** Adds the present state. Errors can cost more than a step, so only frames have them. */
  void addRow(boolean isFrame) {
    if (!rows.isEmpty() && rows.getLast()[STEP] == simulation.steps()) {
      if (!isFrame) {
        return;
      }
      rows.removeLast();
      savedRows = Math.min(savedRows, rows.size());
    }
    Frame frame = simulation.frame();
    DoubleStream.Builder row = DoubleStream.builder();
    row.add((double) simulation.steps())
        .add(frame.time())
        .add(isFrame ? frame.index() : Double.NaN);
    simulation.totals().values().forEach(row::add);
    simulation.extrema().values().forEach(range -> row.add(range.least()).add(range.largest()));
    if (isFrame) {
      for (ErrorNorms norms : simulation.errors().values()) {
        row.add(norms.mean()).add(norms.rms()).add(norms.max());
      }
    } else {
      DoubleStream.generate(() -> Double.NaN).limit(errorColumns).forEach(row);
    }
    Map<String, Double> integrals = simulation.integrals();
    integrals.forEach(this::warnUnlessFinite);
    // A checkpoint's notes know no infinity.
    Stream.concat(integrals.values().stream(), simulation.measurements().values().stream())
        .forEach(value -> row.add(Double.isFinite(value) ? value : Double.NaN));
    simulation.bodies().forces().values().stream()
        .flatMapToDouble(ForceColumns::totals)
        .forEach(value -> row.add(Double.isFinite(value) ? value : Double.NaN));
    simulation.change().ifPresent(row);
    rows.add(row.build().toArray());
  }

  private void warnUnlessFinite(String integral, double value) {
    if (!Double.isFinite(value) && warnedOf.add(integral)) {
      LOG.warn(
          "integrals.{} is not finite in some cell, so history.csv has gaps in its column. Guard the formula with if(...).",
          Words.excerpt(integral));
    }
  }

  Map<String, Double> startTotals() {
    Map<String, Double> totals = new LinkedHashMap<>();
    for (String name : conserved) {
      totals.put(name, rows.getFirst()[TOTALS + totals.size()]);
    }
    return totals;
  }

  void writeCsv(OutputStream stream) throws IOException {
    StringBuilder text = new StringBuilder();
    CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
    printer.printRecord(columns);
    for (double[] row : rows) {
      printer.printRecord(IntStream.range(0, columns.size()).mapToObj(n -> field(row, n)).toList());
    }
    stream.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String field(double[] row, int column) {
    if (column >= row.length || Double.isNaN(row[column])) {
      return "";
    }
    return column == STEP || column == FRAME
        ? Long.toString((long) row[column])
        : Double.toString(row[column]);
  }

  /** The columns, and as many rows as a chart can show. */
  JsonObject forPage() {
    int stride = Math.ceilDiv(rows.size(), MOST_ROWS_SHOWN);
    List<double[]> shown =
        IntStream.range(0, rows.size())
            .filter(n -> n % stride == 0 || n == rows.size() - 1)
            .mapToObj(rows::get)
            .toList();
    JsonObject history = new JsonObject();
    history.add("columns", Json.texts(columns));
    history.add("rows", Json.array(shown, Json::numbers));
    return history;
  }

  /** The rows that are new since the last call, or else all. */
  JsonArray save(boolean all) {
    int from = all ? 0 : savedRows;
    savedRows = rows.size();
    return Json.array(rows.subList(from, savedRows), Json::numbers);
  }

  /** The first and the last row, which are all that a run needs to go on. */
  JsonArray ends() {
    return Json.array(List.of(rows.getFirst(), rows.getLast()), Json::numbers);
  }

  void clear() {
    rows.clear();
    savedRows = 0;
  }

  /** Takes saved rows back. As in {@link #addRow}, a row replaces one of the same step. */
  void restore(JsonArray saved) {
    for (JsonElement each : saved) {
      double[] row = Json.toNumbers(each);
      if (!rows.isEmpty() && rows.getLast()[STEP] == row[STEP]) {
        rows.removeLast();
      }
      if (row.length < TOTALS + conserved.size()) {
        throw new IllegalStateException("A row of the history is incomplete");
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new IllegalStateException("The history is empty");
    }
    savedRows = rows.size();
  }

  /** Fills in the rows between the restored {@link #ends}, as far as a history.csv has them. */
  void recoverFrom(Path csv) {
    try (Stream<String> lines = Files.lines(csv)) {
      for (String line : lines.skip(1).toList()) {
        double[] row =
            Stream.of(line.split(",", -1))
                .mapToDouble(field -> field.isEmpty() ? Double.NaN : Double.parseDouble(field))
                .toArray();
        if (row.length >= TOTALS + conserved.size()
            && row[STEP] < rows.getLast()[STEP]
            && row[STEP] > rows.get(Math.max(0, rows.size() - 2))[STEP]) {
          rows.add(rows.size() - 1, row);
        }
      }
    } catch (IOException | UncheckedIOException | NumberFormatException e) {
      LOG.debug("{} gives no more rows", csv, e);
    }
  }
}
