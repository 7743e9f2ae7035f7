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
import java.util.stream.Stream;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.Simulation;

/** Gathers what happens in a run, carries it through checkpoints, and writes it up. */
public final class Journal {
  /** The version of the layout of the notes in a checkpoint. */
  private static final int FORMAT = 1;

  private final String title;
  private final String version;
  private final Simulation simulation;
  private final RunFolder folder;
  private final Supplier<List<String>> warnings;
  private final History history;
  private final Previews previews;
  private final ProbeLog probes;
  private final List<String> variables;
  private final List<String> earlierWarnings = new ArrayList<>();

  /** Takes the warnings of this process; those of earlier ones come with a checkpoint. */
  public Journal(
      String title,
      String version,
      Simulation simulation,
      RunFolder folder,
      Supplier<List<String>> warnings) {
    this.version = version;
    this.folder = folder;
    this.title = title;
    this.simulation = simulation;
    this.warnings = warnings;
    history = new History(simulation);
    variables =
        Stream.concat(simulation.variables().stream(), simulation.derivedVariables().stream())
            .toList();
    previews = new Previews(simulation.grid(), variables);
    probes = new ProbeLog(simulation, variables, folder);
  }

  /** Looks at the present state. Call it at the start and after each step. */
  public void observe() throws IOException {
    probes.observe();
    if (simulation.isAtOutputTime()) {
      observeFrame();
    } else if (history.wantsRow()) {
      history.addRow(false);
    }
  }

  /** Notes the present state as a frame, also one with which a run stops between output times. */
  public void observeFrame() throws IOException {
    history.addRow(true);
    previews.add(simulation.frame());
  }

  /** Writes history.csv and report.html, and then summary.json unless the run goes on. */
  public Summary publish(Standing standing) throws IOException {
    Status status = standing.status();
    probes.flush();
    if (status == Status.FAILED) {
      history.addRow(false);
    }
    Summary summary =
        new Summary(simulation, version, standing, history.startTotals(), allWarnings());
    folder.write("history.csv", history::writeCsv);
    ReportPage page =
        new ReportPage(title, simulation, variables, summary, history, previews, probes);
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

  /** The notes for a checkpoint. The probes' rows are not in them, and go to their files now. */
  public byte[] save() throws IOException {
    probes.flush();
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

  /** Drops the probes' rows that came after the checkpoint which the simulation now holds. */
  public void rewindProbes() throws IOException {
    probes.rewind();
  }
}
