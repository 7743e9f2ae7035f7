package kinetic.distribution.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kinetic.api.OutputFolder;
import kinetic.engine.Simulation;

/** Gathers what happens in a run, carries it through checkpoints, and writes it up. */
public final class Journal {
  /** The version of the layout of the notes in a checkpoint. */
  private static final int FORMAT = 1;

  private final String title;
  private final Simulation simulation;
  private final Supplier<List<String>> warnings;
  private final History history;
  private final Previews previews;
  private final List<String> earlierWarnings = new ArrayList<>();

  /** Takes the warnings of this process; those of earlier ones come with a checkpoint. */
  public Journal(String title, Simulation simulation, Supplier<List<String>> warnings) {
    this.title = title;
    this.simulation = simulation;
    this.warnings = warnings;
    history = new History(simulation);
    previews = new Previews(simulation.grid(), simulation.variables());
  }

  /** Looks at the present state. Call it at the start and after each step. */
  public void observe() throws IOException {
    if (simulation.isAtOutputTime()) {
      history.addRow(true);
      previews.add(simulation.frame());
    } else if (history.wantsRow()) {
      history.addRow(false);
    }
  }

  /**
   * Writes history.csv and report.html, and then summary.json unless the run goes on.
   *
   * @param failure why the run failed, or else empty
   */
  public Summary publish(Status status, String failure, OutputFolder folder) throws IOException {
    if (status == Status.FAILED) {
      history.addRow(false);
    }
    Summary summary =
        new Summary(simulation, status, failure, history.startTotals(), allWarnings());
    folder.write("history.csv", history::writeCsv);
    ReportPage page = new ReportPage(title, simulation, summary, history, previews);
    folder.write("report.html", page::write);
    if (status != Status.RUNNING) {
      folder.write("summary.json", summary::write);
    }
    return summary;
  }

  private Set<String> allWarnings() {
    Set<String> all = new LinkedHashSet<>(earlierWarnings);
    all.addAll(warnings.get());
    return all;
  }

  /** The notes for a checkpoint. */
  public byte[] save() {
    JsonObject notes = new JsonObject();
    notes.addProperty("format", FORMAT);
    notes.add("warnings", Json.texts(allWarnings()));
    notes.add("history", history.save());
    notes.add("previews", previews.save());
    return notes.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Goes on from the notes of a checkpoint. */
  public void restore(byte[] saved) throws IOException {
    try {
      JsonObject notes =
          JsonParser.parseString(new String(saved, StandardCharsets.UTF_8)).getAsJsonObject();
      if (notes.get("format").getAsInt() != FORMAT) {
        throw new IOException("its notes are in an unknown format");
      }
      history.restore(notes.get("history"));
      previews.restore(notes.get("previews"));
      earlierWarnings.clear();
      notes.getAsJsonArray("warnings").forEach(each -> earlierWarnings.add(each.getAsString()));
    } catch (RuntimeException e) {
      // Gson has an unchecked exception for each way in which a tree can have the wrong shape.
      throw new IOException("its notes are not those of kinetic run", e);
    }
  }
}
