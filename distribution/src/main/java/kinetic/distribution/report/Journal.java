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
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers what happens in a run, carries it through checkpoints, and writes it up. */
public final class Journal {
  private static final Logger LOG = LoggerFactory.getLogger(Journal.class);

  /** The version of the layout of the notes in a checkpoint. In 1, they held the whole past. */
  private static final int FORMAT = 2;

  private static final String HISTORY_FILE = "history.csv";

  private final String title;
  private final Makers makers;
  private final Simulation simulation;
  private final RunFolder folder;
  private final Supplier<List<String>> warnings;
  private final History history;
  private final Previews previews;
  private final ProbeLog probes;
  private final JournalFile file;
  private final List<String> variables;
  private final List<String> earlierWarnings = new ArrayList<>();
  private boolean isPastLost;

  /** Takes the warnings of this process; those of earlier ones come with a checkpoint. */
  public Journal(
      String title,
      Build build,
      Simulation simulation,
      RunFolder folder,
      Supplier<List<String>> warnings) {
    makers = new Makers(build);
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
    file = new JournalFile(folder);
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
        new Summary(simulation, makers, standing, history.startTotals(), allWarnings());
    folder.write(HISTORY_FILE, history::writeCsv);
    SurfaceFiles.write(simulation.bodies(), folder);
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

  /**
   * The notes for a checkpoint, which do not grow with the run. What is new of the history, the
   * previews and the probes goes to their files now.
   */
  public byte[] save() throws IOException {
    probes.flush();
    boolean all = !file.holdsAllEntries();
    if (all) {
      file.clear();
    }
    JsonObject entry = new JsonObject();
    entry.add("history", history.save(all));
    entry.add("previews", previews.save(all));
    file.append(entry);
    JsonObject notes = new JsonObject();
    notes.addProperty("format", FORMAT);
    notes.add("warnings", Json.texts(allWarnings()));
    notes.add("builds", makers.save());
    notes.add("history", history.ends());
    notes.add("journal", file.mark());
    return notes.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Goes on from the notes of a checkpoint. No file changes until {@link #rewind}. */
  public void restore(byte[] saved) throws IOException {
    try {
      JsonObject notes =
          JsonParser.parseString(new String(saved, StandardCharsets.UTF_8)).getAsJsonObject();
      forgetPast();
      isPastLost = false;
      switch (notes.get("format").getAsInt()) {
        case 1 -> takeBack(notes);
        case FORMAT -> replay(notes);
        default -> throw new IOException("its notes are in an unknown format");
      }
      makers.restore(notes);
      earlierWarnings.clear();
      notes.getAsJsonArray("warnings").forEach(each -> earlierWarnings.add(each.getAsString()));
    } catch (RuntimeException e) {
      // Gson has an unchecked exception for each way in which a tree can have the wrong shape.
      throw new IOException("its notes are not those of kinetic run", e);
    }
  }

  private void forgetPast() {
    file.clear();
    history.clear();
    previews.clear();
  }

  private void takeBack(JsonObject entry) {
    history.restore(entry.getAsJsonArray("history"));
    previews.restore(entry.get("previews"));
  }

  /** The state is the dear part, so a run goes on even without its journal. */
  private void replay(JsonObject notes) {
    isPastLost = !file.replay(notes.get("journal"), this::takeBack);
    if (isPastLost) {
      forgetPast();
      history.restore(notes.getAsJsonArray("history"));
      history.recoverFrom(folder.path().resolve(HISTORY_FILE));
    }
  }

  /** Drops from the files what came after the checkpoint which the simulation now holds. */
  public void rewind() throws IOException {
    probes.rewind();
    if (isPastLost) {
      LOG.warn(
          "{} is missing or damaged. The report goes on without the frames up to t = {}, and the history with the rows that {} has.",
          Words.printable(folder.path().resolve(JournalFile.NAME).toString()),
          Words.number(simulation.time()),
          HISTORY_FILE);
    } else {
      file.rewind();
    }
  }
}
