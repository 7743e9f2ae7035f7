package kinetic.engine;

import static java.lang.Double.doubleToRawLongBits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import kinetic.engine.diagnostic.Measurement;
import kinetic.engine.io.frame.Cells;
import kinetic.engine.io.frame.FetchedCells;
import kinetic.engine.io.frame.Image;
import kinetic.engine.io.frame.SharedImage;
import kinetic.engine.parallel.job.Request;
import kinetic.engine.parallel.job.Requests;
import kinetic.engine.solver.Step;

/** Does what concerns the whole grid: it asks the {@link Follower}s, and works on its own block. */
final class Leader {
  final Subdomain subdomain;

  private final Requests requests;
  private final long[] until = new long[1];
  private final Requests.Action<Subdomain, RuntimeException> ownStep = this::takeOwnStep;
  private final AtomicBoolean superseded;

  /**
   * Takes a flag that is set when the followers have dropped their subdomains for those of another.
   */
  Leader(Subdomain subdomain, Requests requests, AtomicBoolean superseded) {
    this.superseded = superseded;
    this.subdomain = subdomain;
    this.requests = requests;
  }

  private <T, X extends Exception> T make(
      Request request, Requests.Action<T, X> own, String text, long... numbers) throws X {
    requireFollowers();
    return requests.make(request, own, text, numbers);
  }

  void requireFollowers() {
    if (superseded.get()) {
      throw new IllegalStateException("The cluster has gone on to another simulation");
    }
  }

  boolean isAlone() {
    return subdomain.split.ranks() == 1;
  }

  void step(double end) {
    until[0] = doubleToRawLongBits(end);
    make(Request.STEP, ownStep, "", until);
  }

  private Subdomain takeOwnStep() {
    subdomain.solver.step(Double.longBitsToDouble(until[0]));
    return subdomain;
  }

  Step foresee() {
    return make(Request.FORESEE, subdomain.solver::foresee, "");
  }

  <R> R measure(Class<? extends Measurement<R>> type) {
    return make(Request.MEASURE, () -> subdomain.run.measurer().take(type), type.getName());
  }

  Cells cells() {
    return isAlone()
        ? subdomain.cells
        : new FetchedCells(
            subdomain.settings.grid(),
            batch -> make(Request.SEND_ROWS, () -> subdomain.collect(batch), "", batch.numbers()));
  }

  /** How the ranks write an image together, if there are several. */
  Optional<SharedImage> image() {
    return isAlone()
        ? Optional.empty()
        : Optional.of(
            (format, file) ->
                make(
                    Request.WRITE_IMAGE,
                    () -> subdomain.writeImage(format, file),
                    named(Files.createFile(file)),
                    Image.Format.ALL.indexOf(format)));
  }

  long save(Path file, long offset) throws IOException {
    return make(Request.SAVE, () -> subdomain.save(file, offset), named(file), offset);
  }

  long verify(Path file, long offset, long values) throws IOException {
    return make(
        Request.VERIFY, () -> subdomain.verify(file, offset, values), named(file), offset, values);
  }

  boolean restore(Path file, Subdomain.Saved saved) throws IOException {
    return make(
        Request.RESTORE,
        () -> subdomain.restore(file, saved),
        named(file),
        saved.offset(),
        saved.checksum(),
        doubleToRawLongBits(saved.time()),
        saved.steps(),
        saved.retried(),
        doubleToRawLongBits(saved.constant()));
  }

  private static String named(Path file) {
    return file.toAbsolutePath().toString();
  }
}
