package kinetic.distribution.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import kinetic.engine.ErrorNorms;
import kinetic.engine.Force;
import kinetic.engine.Simulation;
import kinetic.engine.StabiliserActivity;
import kinetic.engine.text.Words;

/** How a run stands: for programs in summary.json, and for people in a few lines. */
public final class Summary {
  /** The version of the layout of summary.json. */
  private static final int FORMAT = 1;

  private final Simulation simulation;
  private final Map<String, ErrorNorms> errors;
  private final Map<String, Double> startTotals;
  private final Map<String, Double> gains;
  private final Map<String, Force> forces;
  private final Status status;
  private final OptionalDouble change;
  private final int warnings;
  private final JsonObject summary = new JsonObject();

  Summary(
      Simulation simulation,
      Makers makers,
      Standing standing,
      Map<String, Double> startTotals,
      Collection<String> warnings) {
    this.simulation = simulation;
    status = standing.status();
    change = simulation.change();
    this.warnings = warnings.size();
    errors = simulation.errors();
    summary.addProperty("format", FORMAT);
    makers.addBuildsTo(summary);
    summary.addProperty("status", status.name().toLowerCase(Locale.ROOT));
    if (!standing.stoppedBy().isEmpty()) {
      summary.addProperty("stopped_by", standing.stoppedBy());
    }
    change.ifPresent(rate -> summary.add("change", Json.number(rate)));
    summary.addProperty("steps", simulation.steps());
    summary.addProperty("retried_steps", simulation.retriedSteps());
    summary.add("steps_limited_by", Json.object(simulation.stepLimits(), JsonPrimitive::new));
    summary.addProperty("time", simulation.time());
    JsonArray cells = new JsonArray();
    IntStream.range(0, simulation.grid().dimensions())
        .forEach(axis -> cells.add(simulation.grid().cells(axis)));
    summary.add("cells", cells);
    summary.addProperty("threads", simulation.threads());
    summary.addProperty("ranks", simulation.ranks());
    summary.addProperty("stepping_seconds", simulation.steppingSeconds());
    JsonObject totals = new JsonObject();
    totals.add("start", Json.object(startTotals, Json::number));
    totals.add("end", Json.object(simulation.totals(), Json::number));
    gains = simulation.bodies().surfaceGains();
    forces = simulation.bodies().forces();
    this.startTotals = startTotals;
    if (!gains.isEmpty()) {
      totals.add("surface_gain", Json.object(gains, Json::number));
    }
    summary.add("totals", totals);
    if (!forces.isEmpty()) {
      summary.add("forces", Json.object(forces, Summary::force));
    }
    summary.add("stabilisers", Json.object(simulation.stabiliserActivity(), Summary::activity));
    if (!errors.isEmpty()) {
      summary.add("errors", Json.object(errors, Summary::norms));
    }
    Makers.addTo(summary, simulation.provenance());
    summary.add("warnings", Json.texts(warnings));
    if (status == Status.FAILED) {
      summary.addProperty("failure", standing.failure());
    }
  }

  private static JsonElement activity(StabiliserActivity activity) {
    JsonObject object = new JsonObject();
    object.addProperty("limited_values", activity.limitedValues());
    object.addProperty("flagged_points", activity.flaggedPoints());
    return object;
  }

  private static JsonElement force(Force force) {
    JsonObject object = new JsonObject();
    object.add("total", Json.numbers(ForceColumns.totals(force).toArray()));
    object.add("pressure", Json.array(force.pressure(), Json::number));
    object.add("friction", Json.array(force.friction(), Json::number));
    return object;
  }

  /** The first conserved variable is the mass, in any physics that has one. */
  private void printObstacles(PrintWriter out) {
    forces.forEach(
        (label, force) ->
            out.println(
                "Force on " + label + ": " + Words.point(ForceColumns.totals(force).toArray())));
    if (!gains.isEmpty()) {
      String name = simulation.conservedVariables().getFirst();
      double gain = gains.getOrDefault(name, 0.0);
      out.println(
          "Through the obstacles' surface, the total of %s has %s %s; it was %s at the start."
              .formatted(
                  name,
                  gain < 0 ? "lost" : "gained",
                  Words.number(Math.abs(gain)),
                  Words.number(startTotals.getOrDefault(name, 0.0))));
    }
  }

  private static JsonElement norms(ErrorNorms norms) {
    JsonObject object = new JsonObject();
    object.add("mean", Json.number(norms.mean()));
    object.add("rms", Json.number(norms.rms()));
    object.add("max", Json.number(norms.max()));
    return object;
  }

  /** Whether the state is a result, and not that of a run which goes on or has blown up. */
  boolean isFinal() {
    return status == Status.COMPLETED || status == Status.INTERRUPTED;
  }

  JsonObject toJson() {
    return summary;
  }

  void write(OutputStream stream) throws IOException {
    stream.write((Json.indented(summary) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  public void print(PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "Reached t = %s in %d steps, %.2f s on %s%d thread%s%s.%n",
        Words.number(simulation.time()),
        simulation.steps(),
        simulation.steppingSeconds(),
        simulation.ranks() == 1 ? "" : simulation.ranks() + " ranks of ",
        simulation.threads(),
        simulation.threads() == 1 ? "" : "s",
        warnings == 0 ? "" : ", with " + warnings + (warnings == 1 ? " warning" : " warnings"));
    change.ifPresent(
        rate ->
            out.println(
                "The flow is %s: its relative change is %s per unit of time."
                        .formatted(
                            simulation.isSteady() ? "steady" : "not steady yet", Words.number(rate))
                    + (simulation.isSteady()
                        ? ""
                        : " If the report shows that it has stopped falling, raise time.steady.")));
    printObstacles(out);
    errors.forEach(
        (name, norms) ->
            out.printf(
                Locale.ROOT,
                "Error of %-4s mean %.4e, rms %.4e, max %.4e%n",
                name + ":",
                norms.mean(),
                norms.rms(),
                norms.max()));
  }
}
