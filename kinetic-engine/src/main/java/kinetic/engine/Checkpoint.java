package kinetic.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import kinetic.api.OutputFolder;
import kinetic.engine.diagnostic.SurfaceGains;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.io.checkpoint.CaseChanges;
import kinetic.engine.io.checkpoint.CheckpointFile;
import kinetic.engine.io.checkpoint.Continuation;
import kinetic.engine.io.checkpoint.Header;
import kinetic.engine.io.checkpoint.StoredRows;
import kinetic.engine.io.frame.ByteSink;
import kinetic.engine.io.frame.FileSection;
import kinetic.engine.io.frame.SharedContent;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The whole state of a simulation in a file. A simulation that goes on from it takes the same
 * steps, to the last bit, as one that never stopped, on any number of threads and ranks.
 */
public final class Checkpoint {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoint.class);

  private final CheckpointFile file;
  private final boolean acceptsChangedPlugins;

  private Checkpoint(CheckpointFile file, boolean acceptsChangedPlugins) {
    this.file = file;
    this.acceptsChangedPlugins = acceptsChangedPlugins;
  }

  /**
   * Writes a simulation's state, and leaves the stream open. A frame that is due counts as written.
   *
   * @param notes any bytes that the caller wants back from {@link #notes()}
   * @throws IllegalStateException on several ranks, which need {@link #contentOf}
   */
  public static void write(Simulation simulation, byte[] notes, OutputStream stream)
      throws IOException {
    if (!simulation.leader().isAlone()) {
      throw new IllegalStateException("Several ranks cannot write to one stream. Give a file");
    }
    byte[] opening = CheckpointFile.opening(headerOf(simulation, notes));
    stream.write(opening);
    long checksum =
        simulation.leader().subdomain.storedRows().write(ByteSink.of(stream), opening.length);
    stream.write(CheckpointFile.closing(checksum));
  }

  /**
   * The same bytes as a file's content. With {@link OutputFolder.Content#writeToFile}, each rank
   * writes its own cells.
   */
  public static OutputFolder.Content contentOf(Simulation simulation, byte[] notes) {
    OutputFolder.Content whole = stream -> write(simulation, notes, stream);
    if (simulation.leader().isAlone()) {
      return whole;
    }
    return new SharedContent(
        whole,
        file -> {
          byte[] opening = CheckpointFile.opening(headerOf(simulation, notes));
          Files.write(file, opening, StandardOpenOption.CREATE_NEW);
          long checksum = simulation.leader().save(file, opening.length);
          long values = simulation.leader().subdomain.storedRows().valueCount();
          try (FileSection end = new FileSection(file)) {
            end.put(opening.length + values * Double.BYTES, CheckpointFile.closing(checksum));
          }
        });
  }

  private static Header headerOf(Simulation simulation, byte[] notes) {
    Subdomain subdomain = simulation.leader().subdomain;
    return new Header(
        subdomain.storedRows().valueCount(),
        simulation.steps(),
        simulation.retriedSteps(),
        simulation.time(),
        subdomain.run.method().constant(),
        simulation.steppingSeconds(),
        simulation.frameTimes(),
        simulation.stabiliserActivity().entrySet().stream()
            .map(
                each ->
                    new Header.Activity(
                        each.getKey(),
                        each.getValue().limitedValues(),
                        each.getValue().flaggedPoints()))
            .toList(),
        simulation.storedCase(),
        ByteBuffer.wrap(notes),
        simulation.change(),
        simulation.stepLimits(),
        subdomain.settings.obstacles().isEmpty()
            ? List.of()
            : simulation.leader().measure(SurfaceGains.class).digits());
  }

  /**
   * Opens a checkpoint and verifies all of it.
   *
   * @throws IOException if it cannot be read or is damaged; the message says how
   * @throws InvalidCaseException if it is in the format of a later release
   */
  public static Checkpoint read(Path file) throws IOException {
    CheckpointFile opened = CheckpointFile.open(file);
    opened.requireChecksum(
        StoredRows.sumOf(file, opened.valuesOffset(), 0, opened.header().valueCount()));
    return new Checkpoint(opened, false);
  }

  /** As {@link #read(Path)}, where the ranks of a simulation share the reading. */
  public static Checkpoint read(Path file, Simulation readers) throws IOException {
    CheckpointFile opened = CheckpointFile.open(file);
    opened.requireChecksum(
        readers.leader().verify(file, opened.valuesOffset(), opened.header().valueCount()));
    return new Checkpoint(opened, false);
  }

  /** This checkpoint, for a {@link #restore} that only warns of plugins whose code has changed. */
  public Checkpoint acceptingChangedPlugins() {
    return new Checkpoint(file, true);
  }

  /** The simulated time of this state. */
  public double time() {
    return file.header().time();
  }

  /** The wall time that the steps up to this state took. */
  public double steppingSeconds() {
    return file.header().steppingSeconds();
  }

  /** A copy of the bytes that were given to {@link #write}. */
  public byte[] notes() {
    byte[] notes = new byte[file.header().notes().remaining()];
    file.header().notes().duplicate().get(notes);
    return notes;
  }

  /**
   * The keys that {@link #restore} takes from this checkpoint, with their values: those that the
   * simulation's case leaves out, and whose default is another today.
   */
  public Map<String, String> keptDefaults(Simulation simulation) {
    return Collections.unmodifiableMap(continuationOf(simulation).kept());
  }

  private Continuation continuationOf(Simulation simulation) {
    return simulation.continuing(file.header().storedCase(), name());
  }

  private String name() {
    return Words.printable(file.path().toString());
  }

  /**
   * Puts this state into a simulation that has taken no step. Its case may differ in {@code
   * time.end}, {@code time.max_steps}, {@code time.steady}, {@code output.every} and {@code
   * output.checkpoint_every}; and, with a warning, in {@code scheme.cfl}, {@code
   * scheme.stabilisers} and, at epsilon = 0, {@code scheme.lambda}.
   *
   * <p>The simulation takes on the {@link #keptDefaults}, as its {@link Simulation#resolvedCase()}
   * then shows. A key that did not exist when the run began is no change while it has its default.
   *
   * @throws InvalidCaseException if it differs otherwise, has a plugin with another {@link
   *     Provenance.Code#fingerprint}, or ends before this state's time; the simulation is then
   *     unchanged
   * @throws IOException if the file has changed or holds no state of this case; the simulation then
   *     holds no valid state until another checkpoint is restored
   * @throws IllegalStateException if the simulation has taken a step
   */
  public void restore(Simulation simulation) throws IOException {
    if (simulation.steps() > 0) {
      throw new IllegalStateException("The simulation has taken steps already");
    }
    Header header = file.header();
    Continuation continuation = continuationOf(simulation);
    List<CaseChanges.Change> changes = continuation.changes();
    List<String> changedPlugins = continuation.changedPlugins();
    refuseAnotherRun(
        changes, acceptsChangedPlugins ? List.of() : changedPlugins, simulation.settings());
    simulation.adopt(continuation);
    if (simulation.leader().subdomain.storedRows().valueCount() != header.valueCount()) {
      throw new IOException("its values do not fit the grid");
    }
    Subdomain.Saved saved =
        new Subdomain.Saved(
            file.valuesOffset(),
            file.checksum(),
            header.time(),
            header.steps(),
            header.retriedSteps(),
            header.constant());
    if (!simulation.leader().restore(file.path(), saved)) {
      throw new IOException("its state is not admissible");
    }
    simulation.resume(header, continuation);
    if (!header.surfaceGains().isEmpty()) {
      simulation
          .leader()
          .subdomain
          .run
          .measurer()
          .find(SurfaceGains.class)
          .resume(header.surfaceGains());
    }
    for (CaseChanges.Change change : changes) {
      if (change.effect() == CaseChanges.Effect.METHOD) {
        LOG.warn(
            "{} until t = {}. Running case.toml from the start will give other frames.",
            change.describe(),
            Words.number(header.time()));
      }
    }
    for (String change : changedPlugins) {
      LOG.warn(
          "The {} until t = {}. The results mix the two.", change, Words.number(header.time()));
    }
  }

  private void refuseAnotherRun(
      List<CaseChanges.Change> changes, List<String> changedPlugins, Settings settings) {
    String name = name();
    List<String> mistakes = new ArrayList<>();
    for (CaseChanges.Change change : changes) {
      if (change.effect() == CaseChanges.Effect.MEANING) {
        mistakes.add(
            "%s: %s, and a run cannot go on across that change. Change it back, or start a new run."
                .formatted(name, change.describe()));
      }
    }
    if (mistakes.isEmpty()) {
      for (String change : changedPlugins) {
        mistakes.add(
            "%s: the %s. Put the earlier code back, start a new run, or mix the two with --accept-changed-plugins."
                .formatted(name, change));
      }
    }
    if (mistakes.isEmpty() && settings.timeline().end() < file.header().time()) {
      mistakes.add(
          "%s: time.end is %s, but the run has reached t = %s. Set a later time.end, or start a new run."
              .formatted(name, settings.timeline().end(), file.header().time()));
    }
    if (!mistakes.isEmpty()) {
      throw new InvalidCaseException(mistakes);
    }
  }
}
