package kinetic.distribution.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import kinetic.api.OutputFolder;
import kinetic.engine.ErrorNorms;
import kinetic.engine.Simulation;
import kinetic.engine.StabiliserActivity;
import kinetic.engine.text.Words;

/** What happened in a run: for programs in summary.json, and for people in a few lines. */
public final class Summary {
  static final String FILE = "summary.json";

  /** The version of the layout of summary.json. */
  private static final int FORMAT = 1;

  private final Simulation simulation;
  private final Map<String, Double> startTotals;
  private Map<String, ErrorNorms> errors = Map.of();

  /** Starts on a simulation that has taken no step yet. */
  public Summary(Simulation simulation) {
    this.simulation = simulation;
    startTotals = simulation.totals();
  }

  public void writeCompleted(OutputFolder folder) throws IOException {
    write(folder, describe("completed"));
  }

  /** Describes the last good state of a run that failed. */
  public void writeFailed(OutputFolder folder, String reason) throws IOException {
    JsonObject summary = describe("failed");
    summary.addProperty("failure", reason);
    write(folder, summary);
  }

  private static void write(OutputFolder folder, JsonObject summary) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent("  ");
    new GsonBuilder().serializeNulls().create().toJson(summary, writer);
    folder.write(FILE, stream -> stream.write((text + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  private JsonObject describe(String status) {
    errors = simulation.errors();
    JsonObject summary = new JsonObject();
    summary.addProperty("format", FORMAT);
    summary.addProperty("status", status);
    summary.addProperty("steps", simulation.steps());
    summary.addProperty("retried_steps", simulation.retriedSteps());
    summary.addProperty("time", simulation.time());
    JsonArray cells = new JsonArray();
    IntStream.range(0, simulation.grid().dimensions())
        .forEach(axis -> cells.add(simulation.grid().cells(axis)));
    summary.add("cells", cells);
    summary.addProperty("threads", simulation.threads());
    summary.addProperty("ranks", 1);
    summary.addProperty("stepping_seconds", simulation.steppingSeconds());
    JsonObject totals = new JsonObject();
    totals.add("start", object(startTotals, Summary::number));
    totals.add("end", object(simulation.totals(), Summary::number));
    summary.add("totals", totals);
    summary.add("stabilisers", object(simulation.stabiliserActivity(), Summary::activity));
    if (!errors.isEmpty()) {
      summary.add("errors", object(errors, Summary::norms));
    }
    return summary;
  }

  private static <T> JsonObject object(Map<String, T> values, Function<T, JsonElement> convert) {
    JsonObject object = new JsonObject();
    values.forEach((name, value) -> object.add(name, convert.apply(value)));
    return object;
  }

  private static JsonElement activity(StabiliserActivity activity) {
    JsonObject object = new JsonObject();
    object.addProperty("limited_values", activity.limitedValues());
    object.addProperty("flagged_points", activity.flaggedPoints());
    return object;
  }

  private static JsonElement norms(ErrorNorms norms) {
    JsonObject object = new JsonObject();
    object.add("mean", number(norms.mean()));
    object.add("rms", number(norms.rms()));
    object.add("max", number(norms.max()));
    return object;
  }

  /** JSON has no NaN. */
  private static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  /** Prints the outcome of a run whose summary has been written. */
  public void print(PrintWriter out, Path folder) {
    out.printf(
        Locale.ROOT,
        "Reached t = %s in %d steps, %.2f s on %d thread%s.%n",
        Words.number(simulation.time()),
        simulation.steps(),
        simulation.steppingSeconds(),
        simulation.threads(),
        simulation.threads() == 1 ? "" : "s");
    errors.forEach(
        (name, norms) ->
            out.printf(
                Locale.ROOT,
                "Error of %-4s mean %.4e, rms %.4e, max %.4e%n",
                name + ":",
                norms.mean(),
                norms.rms(),
                norms.max()));
    out.println("Results are in " + Words.printable(folder.toString()));
  }
}
