package kinetic.distribution.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kinetic.distribution.failure.BadInputException;
import kinetic.distribution.report.Journal;
import kinetic.distribution.results.RunFolder;
import kinetic.engine.Checkpoint;
import kinetic.engine.Simulation;
import kinetic.engine.text.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The checkpoints in a run's folder: the newest, and the one before in case that is damaged. */
final class Checkpoints {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
  private static final Pattern NAME = Pattern.compile("checkpoint-[0-9]+\\.bin");
  private static final int KEPT = 2;
  private static final double DEAR_SECONDS = 60;

  private final RunFolder folder;
  private final Simulation simulation;
  private final Journal journal;

  /** The names of those in the folder, newest first. A new list would look at every frame too. */
  private List<String> present = List.of();

  Checkpoints(RunFolder folder, Simulation simulation, Journal journal) {
    this.folder = folder;
    this.simulation = simulation;
    this.journal = journal;
  }

  private static List<String> newestFirst(RunFolder folder) {
    return newestFirst(folder.files(NAME.asMatchPredicate()).stream());
  }

  private static List<String> newestFirst(Stream<String> names) {
    Comparator<String> bySteps =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return names.filter(NAME.asMatchPredicate()).sorted(bySteps.reversed()).toList();
  }

  /** Whether the newest sound checkpoint is short of the end, and took long to reach. */
  static boolean holdDearWork(RunFolder folder, Simulation simulation) {
    for (String name : newestFirst(folder)) {
      try {
        Checkpoint checkpoint = Checkpoint.read(folder.path().resolve(name), simulation);
        return checkpoint.time() < simulation.endTime()
            && checkpoint.steppingSeconds() > DEAR_SECONDS;
      } catch (IOException e) {
        LOG.debug("{} is damaged", name, e);
      }
    }
    return false;
  }

  /** Asks the newest sound checkpoint of a folder that is not taken yet. */
  static Set<String> defaultsKeptIn(Path folder, Simulation simulation) {
    String[] names = Objects.requireNonNullElse(folder.toFile().list(), new String[0]);
    for (String name : newestFirst(Stream.of(names))) {
      try {
        return Checkpoint.read(folder.resolve(name), simulation).keptDefaults(simulation).keySet();
      } catch (IOException e) {
        LOG.debug("{} is damaged", name, e);
      }
    }
    return Set.of();
  }

  Path write() throws IOException {
    String name = String.format(Locale.ROOT, "checkpoint-%08d.bin", simulation.steps());
    folder.writeDurably(name, Checkpoint.contentOf(simulation, journal.save()));
    List<String> all = newestFirst(Stream.concat(present.stream(), Stream.of(name)).distinct());
    present = all.subList(0, Math.min(KEPT, all.size()));
    folder.remove(all.subList(present.size(), all.size()));
    return folder.path().resolve(name);
  }

  /**
   * Restores the newest sound checkpoint, and removes the damaged ones after it.
   *
   * @return which it is, unless there is no checkpoint at all
   * @throws BadInputException if all are damaged
   */
  Optional<Recording.Resumption> restore(boolean acceptsChangedPlugins) throws IOException {
    List<String> names = newestFirst(folder);
    List<String> faults = new ArrayList<>();
    for (String name : names) {
      Path file = folder.path().resolve(name);
      Map<String, String> kept;
      try {
        Checkpoint checkpoint = Checkpoint.read(file, simulation);
        kept = checkpoint.keptDefaults(simulation);
        journal.restore(checkpoint.notes());
        (acceptsChangedPlugins ? checkpoint.acceptingChangedPlugins() : checkpoint)
            .restore(simulation);
      } catch (IOException e) {
        faults.add(Words.printable(file.toString()) + " is damaged: " + Words.reason(e) + ".");
        continue;
      }
      faults.forEach(fault -> LOG.warn("{} Going on from the one before, {}.", fault, name));
      folder.remove(names.subList(0, faults.size()));
      present = names.subList(faults.size(), names.size());
      return Optional.of(new Recording.Resumption(file, kept));
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(
          String.join(" ", faults)
              + " No other checkpoint is left. Restore a copy, or start again without --resume.");
    }
    return Optional.empty();
  }
}
