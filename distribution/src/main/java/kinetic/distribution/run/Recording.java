package kinetic.distribution.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kinetic.distribution.report.Journal;
import kinetic.distribution.report.Standing;
import kinetic.distribution.report.Summary;
import kinetic.distribution.results.CaseText;
import kinetic.distribution.results.Claim;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.Simulation;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.failure.PluginException;
import kinetic.engine.plugin.Blame;
import kinetic.engine.text.Words;

/**
 * Steps a simulation and writes its files. A checkpoint always follows the frame of its step, so a
 * run that goes on from it has every frame up to there, and writes each later one again.
 */
public final class Recording {
  private static final long CHECKPOINT_NANOS = TimeUnit.MINUTES.toNanos(10);
  private static final long REPORT_NANOS = TimeUnit.MINUTES.toNanos(1);

  /** The report is written whole, so the wait for the next is this many times what it took. */
  private static final int REPORT_PAUSE = 50;

  private static final String LAST_GOOD = "last-good";
  private static final Pattern FRAME_FILE = Pattern.compile("frame-([0-9]{1,9})(?![0-9]).*");

  /** How a run ended that did not fail. */
  public record Ending(Standing standing, Summary summary, Path checkpoint) {}

  /**
   * Where a run goes on from.
   *
   * @param keptDefaults the keys that the case leaves out and that keep the checkpoint's values
   */
  public record Resumption(Path checkpoint, Map<String, String> keptDefaults) {}

  private final Simulation simulation;
  private final RunFolder folder;
  private final Journal journal;
  private final Checkpoints checkpoints;
  private long lastCheckpoint = System.nanoTime();
  private long nextReport = System.nanoTime() + REPORT_NANOS;

  public Recording(Simulation simulation, RunFolder folder, Journal journal) {
    this.simulation = simulation;
    this.folder = folder;
    this.journal = journal;
    checkpoints = new Checkpoints(folder, simulation, journal);
  }

  /** What a run asks of its folder. A forgotten --resume is not to cost a night's work. */
  public static Claim claimOf(Simulation simulation, CaseText text) {
    return new Claim(
        text,
        simulation.inputFiles(),
        folder -> Checkpoints.holdDearWork(folder, simulation),
        false);
  }

  /** The keys in which the run in a folder would keep other values than today's defaults. */
  public static Set<String> defaultsKeptIn(Path folder, Simulation simulation) {
    return Checkpoints.defaultsKeptIn(folder, simulation);
  }

  /** Goes back to the newest sound checkpoint if there is one, and removes what came after it. */
  public Optional<Resumption> resume(boolean acceptsChangedPlugins) throws IOException {
    Optional<Resumption> checkpoint = checkpoints.restore(acceptsChangedPlugins);
    if (checkpoint.isPresent()) {
      journal.rewind();
      int unwritten = simulation.frameCount() - (simulation.isAtOutputTime() ? 1 : 0);
      folder.remove(name -> name.equals("summary.json") || name.startsWith(LAST_GOOD + "."));
      folder.remove(
          name -> {
            Matcher frame = FRAME_FILE.matcher(name);
            return frame.matches() && Integer.parseInt(frame.group(1)) >= unwritten;
          });
      folder.writeCase(simulation.resolvedCase());
    }
    return checkpoint;
  }

  /**
   * Runs until the simulation is finished, the wall time is up or a stop is requested.
   *
   * @throws NumericalFailureException after the last good state has been saved
   */
  public Ending advance(Progress progress, WallTime wallTime, BooleanSupplier stopRequested)
      throws IOException {
    wallTime.beginWriting();
    boolean last = simulation.isFinished();
    if (simulation.isAtOutputTime()) {
      record(last);
    }
    while (!last && !stopRequested.getAsBoolean()) {
      double before = simulation.time();
      wallTime.beginStep();
      step();
      last = wallTime.isUpAfterStep() || simulation.isFinished();
      record(last);
      if (!last) {
        saveIfDue(before);
      }
      progress.update();
    }
    Path checkpoint = checkpoints.write();
    // This frame is not in the checkpoint, so a run that goes on ends up as if it had not stopped.
    if (last && simulation.frame().index() == simulation.frameCount()) {
      simulation.writeLastFrame(folder);
      journal.observeFrame();
    }
    Standing standing =
        simulation
            .stoppedBy()
            .map(Standing::finishedBy)
            .orElse(last ? Standing.OUT_OF_TIME : Standing.SIGNALLED);
    return new Ending(standing, journal.publish(standing), checkpoint);
  }

  private void record(boolean last) throws IOException {
    if (simulation.isAtOutputTime() && last) {
      simulation.writeLastFrame(folder);
    } else if (simulation.isAtOutputTime()) {
      simulation.writeFrame(folder);
    }
    journal.observe();
  }

  /** Steps are not cut short for a checkpoint, so that the frames do not depend on them. */
  private void saveIfDue(double before) throws IOException {
    if (intervalsIn(simulation.time()) > intervalsIn(before)
        || System.nanoTime() - lastCheckpoint > CHECKPOINT_NANOS) {
      checkpoints.write();
      lastCheckpoint = System.nanoTime();
    }
    long now = System.nanoTime();
    if (now - nextReport > 0) {
      journal.publish(Standing.RUNNING);
      nextReport = now + Math.max(REPORT_NANOS, REPORT_PAUSE * (System.nanoTime() - now));
    }
  }

  private double intervalsIn(double time) {
    // In binary, 0.3 is a little less than three times 0.1.
    return Math.floor(time / simulation.checkpointInterval() + 1e-9);
  }

  private void step() {
    try {
      simulation.step();
    } catch (NumericalFailureException e) {
      String failure = String.valueOf(e.getMessage());
      throw new NumericalFailureException(failure + " " + saveLastGoodState(failure));
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      Optional<String> fault = Blame.find(e);
      if (fault.isEmpty()) {
        throw e;
      }
      throw pluginFailure(fault.get(), e);
    }
  }

  private PluginException pluginFailure(String failure, Throwable cause) {
    try {
      return new PluginException(failure + " " + saveLastGoodState(failure), cause);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError again) {
      // Saving calls the plugin too.
      return new PluginException(failure, cause);
    }
  }

  private String saveLastGoodState(String failure) {
    try {
      Path checkpoint = checkpoints.write();
      simulation.writeSnapshot(LAST_GOOD, folder);
      journal.publish(Standing.failedWith(failure));
      return "The last good state is saved in %s, and report.html beside it shows it."
          .formatted(Words.printable(checkpoint.toString()));
    } catch (IOException e) {
      return "Saving the last good state failed too. " + e.getMessage();
    }
  }
}
