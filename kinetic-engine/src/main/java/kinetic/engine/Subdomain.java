package kinetic.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.diagnostic.Change;
import kinetic.engine.diagnostic.SurfaceGains;
import kinetic.engine.failure.InvalidCaseException;
import kinetic.engine.io.checkpoint.CheckpointFile;
import kinetic.engine.io.checkpoint.StoredRows;
import kinetic.engine.io.frame.FileSection;
import kinetic.engine.io.frame.Image;
import kinetic.engine.io.frame.OwnCells;
import kinetic.engine.io.frame.RowBatch;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.job.Agreement;
import kinetic.engine.parallel.job.Requests;
import kinetic.engine.setup.settings.Settings;
import kinetic.engine.setup.settings.Timeline;
import kinetic.engine.setup.wiring.Run;
import kinetic.engine.setup.wiring.Wiring;
import kinetic.engine.solver.Solver;

/** One rank's block of a simulation. All ranks call each method that does any work together. */
final class Subdomain {
  /** What a checkpoint holds for every rank besides the values. */
  record Saved(
      long offset, long checksum, double time, long steps, long retried, double constant) {}

  final Settings settings;
  final Split split;
  final Run run;
  final Solver solver;

  private final Ranks ranks;
  private final Agreement agreement;
  final OwnCells cells;
  private final int variables;

  private Subdomain(Plan plan, Run run, Agreement agreement) {
    this.run = run;
    this.agreement = agreement;
    settings = plan.settings();
    split = plan.split();
    solver = run.solver();
    ranks = run.ranks();
    cells = new OwnCells(run.layout(), run.solution(), run.derived());
    variables = run.physics().variables().size();
    if (!settings.obstacles().isEmpty()) {
      run.measurer().find(SurfaceGains.class).watch();
    }
    Timeline timeline = settings.timeline();
    if (timeline.steady() > 0) {
      run.measurer().find(Change.class).watch(timeline.steady(), settings.stepsAlternate());
    }
  }

  static Subdomain open(Plan plan, OptionalInt threads, Ranks ranks, Agreement agreement) {
    Run run = agreement.on(() -> Wiring.wire(plan.settings(), plan.split(), ranks, threads));
    try {
      var initial = agreement.on(() -> Start.initialState(plan.settings(), run));
      try {
        Start.prepare(plan.settings(), run, initial);
      } catch (InvalidCaseException e) {
        throw agreement.common(e);
      }
      return new Subdomain(plan, run, agreement);
    } catch (RuntimeException e) {
      run.team().close();
      throw e;
    }
  }

  void send(RowBatch batch) {
    batch.send(cells, split, ranks, Requests.LEADER, cells.prepare(batch.values()));
  }

  double[][] collect(RowBatch batch) {
    return batch.collect(cells, split, ranks, cells.prepare(batch.values()));
  }

  /** Writes this block of an image into a file that exists. */
  Path writeImage(Image.Format format, Path file) throws IOException {
    cells.prepare(CellValues.DERIVED);
    return agreement.onFiles(
        () -> {
          try (FileSection sink = new FileSection(file)) {
            format
                .of(settings.grid(), run.physics(), cells.derivedVariables())
                .write(cells.block(), cells::readOwn, solver.time(), sink);
          }
          return file;
        });
  }

  StoredRows storedRows() {
    return new StoredRows(solver.state(), run.layout(), variables);
  }

  /** Writes this block's values into a checkpoint that exists, and returns the checksum of all. */
  long save(Path file, long offset) throws IOException {
    return checksumOf(
        () -> {
          try (FileSection sink = new FileSection(file)) {
            return storedRows().write(sink, offset);
          }
        });
  }

  /** The checksum of a checkpoint's values, of which each rank reads an equal stretch. */
  long verify(Path file, long offset, long values) throws IOException {
    long stretch = Math.ceilDiv(values, ranks.size());
    long first = stretch * ranks.rank();
    return checksumOf(
        () -> StoredRows.sumOf(file, offset, first, Math.min(first + stretch, values)));
  }

  /** Returns whether the values are a state to go on from. */
  boolean restore(Path file, Saved saved) throws IOException {

    run.derived().forget();
    long sum = checksumOf(() -> storedRows().read(file, saved.offset()));
    if (sum != saved.checksum()) {
      throw agreement.common(CheckpointFile.damagedValues());
    }
    return solver.resume(saved.time(), saved.steps(), saved.retried(), saved.constant());
  }

  private long checksumOf(Agreement.Work<Long> own) throws IOException {
    long[] sum = {agreement.onFiles(own)};
    ranks.sum(sum);
    return sum[0];
  }
}
