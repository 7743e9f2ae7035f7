package kinetic.distribution.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.Force;
import kinetic.engine.Simulation;

/** Takes a row of every probe and every force at every step, and writes the rows in batches. */
final class ProbeLog {
  private static final int MOST_WAITING_BYTES = 4 << 20;
  private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(2);
  private static final int POINTS_IN_PAGE = 60_000;
  private static final int FEWEST_POINTS = 100;
  private static final int MOST_POINTS = 1_200;

  private final Simulation simulation;
  private final List<String> variables;
  private final Map<String, ProbeFile> files = new LinkedHashMap<>();
  private final Map<String, ProbeFile> forces = new LinkedHashMap<>();
  private long lastStep = -1;
  private long nextFlush = System.nanoTime();

  ProbeLog(Simulation simulation, List<String> variables, RunFolder folder) {
    this.simulation = simulation;
    this.variables = variables;
    int curves = Math.max(1, simulation.probePoints().size() * variables.size());
    int points = Math.clamp(POINTS_IN_PAGE / curves, FEWEST_POINTS, MOST_POINTS);
    for (String name : simulation.probePoints().keySet()) {
      files.put(
          name,
          new ProbeFile(
              folder, "probe-" + name + ".csv", variables, new Curves(variables.size(), points)));
    }
    List<String> parts = ForceColumns.all(simulation.grid());
    List<String> labels = simulation.bodies().labels();
    for (String label : labels) {
      int most =
          Math.clamp(POINTS_IN_PAGE / (labels.size() * parts.size()), FEWEST_POINTS, MOST_POINTS);
      forces.put(
          label,
          new ProbeFile(folder, "force-" + label + ".csv", parts, new Curves(parts.size(), most)));
    }
  }

  private List<ProbeFile> allFiles() {
    return Stream.concat(files.values().stream(), forces.values().stream()).toList();
  }

  void observe() throws IOException {
    if ((files.isEmpty() && forces.isEmpty()) || simulation.steps() == lastStep) {
      return;
    }
    lastStep = simulation.steps();
    int waiting = 0;
    for (Map.Entry<String, Map<String, Double>> probe : simulation.probes().entrySet()) {
      ProbeFile file = Objects.requireNonNull(files.get(probe.getKey()));
      double[] values = probe.getValue().values().stream().mapToDouble(value -> value).toArray();
      file.add(lastStep, simulation.time(), values);
      waiting += file.waitingBytes();
    }
    for (Map.Entry<String, Force> force : simulation.bodies().forces().entrySet()) {
      ProbeFile file = Objects.requireNonNull(forces.get(force.getKey()));
      file.add(lastStep, simulation.time(), ForceColumns.rowOf(force.getValue()));
      waiting += file.waitingBytes();
    }
    if (waiting > MOST_WAITING_BYTES || System.nanoTime() - nextFlush >= 0) {
      flush();
    }
  }

  void flush() throws IOException {
    for (ProbeFile file : allFiles()) {
      file.flush();
    }
    nextFlush = System.nanoTime() + LONGEST_WAIT;
  }

  /** Goes back to the step that a checkpoint has put the simulation at. */
  void rewind() throws IOException {
    lastStep = simulation.steps();
    for (ProbeFile file : allFiles()) {
      file.rewindTo(lastStep);
    }
  }

  /** For each label, a curve for each of the {@link ForceColumns}. */
  JsonObject forcesForPage() {
    List<Integer> columns =
        IntStream.range(0, ForceColumns.all(simulation.grid()).size()).boxed().toList();
    return Json.object(forces, file -> Json.array(columns, file.curves()::points));
  }

  /** Each probe's name and point, and a curve for each variable. */
  JsonArray forPage() {
    return Json.array(
        simulation.probePoints().entrySet(),
        point -> {
          Curves curves = Objects.requireNonNull(files.get(point.getKey())).curves();
          JsonObject probe = new JsonObject();
          probe.addProperty("name", point.getKey());
          probe.add("at", Json.array(point.getValue(), Json::number));
          probe.add(
              "curves",
              Json.array(IntStream.range(0, variables.size()).boxed().toList(), curves::points));
          return probe;
        });
  }
}
