package kinetic.engine;

import static java.lang.Double.doubleToRawLongBits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import kinetic.engine.io.frame.Cells;
import kinetic.engine.io.frame.FetchedCells;
import kinetic.engine.io.frame.SharedContent;
import kinetic.engine.parallel.job.Request;
import kinetic.engine.parallel.job.Requests;

/** Does what concerns the whole grid: it orders the {@link Follower}s, and does its own part. */
final class Leader {
  final Subdomain part;

  private final Requests orders;
  private final long[] until = new long[1];
  private final Requests.Action<Subdomain, RuntimeException> ownStep = this::takeOwnStep;
  private final AtomicBoolean superseded;

  /** Takes a flag that is set when the followers have dropped their parts for those of another. */
  Leader(Subdomain part, Requests orders, AtomicBoolean superseded) {
    this.superseded = superseded;
    this.part = part;
    this.orders = orders;
  }

  private <T, X extends Exception> T give(
      Request order, Requests.Action<T, X> own, String text, long... numbers) throws X {
    if (superseded.get()) {
      throw new IllegalStateException("The cluster has gone on to another simulation");
    }
    return orders.give(order, own, text, numbers);
  }

  boolean isAlone() {
    return part.split.ranks() == 1;
  }

  void step(double end) {
    until[0] = doubleToRawLongBits(end);
    give(Request.STEP, ownStep, "", until);
  }

  private Subdomain takeOwnStep() {
    part.step(Double.longBitsToDouble(until[0]));
    return part;
  }

  double nextLambda() {
    return give(Request.NEXT_LAMBDA, part.solver::nextLambda, "");
  }

  double[] totals() {
    return give(Request.TOTALS, part::totals, "");
  }

  double[][] errors() {
    return give(Request.ERRORS, part::errors, "");
  }

  double[] extrema() {
    return give(Request.EXTREMA, part.cells()::extrema, "");
  }

  long[] activity() {
    return give(Request.ACTIVITY, part::activity, "");
  }

  Cells cells() {
    return isAlone()
        ? part.cells()
        : new FetchedCells(
            part.settings.grid(),
            batch -> give(Request.SEND_ROWS, () -> part.collect(batch), "", batch.numbers()));
  }

  /** How the ranks write a VTK image together, if there are several. */
  Optional<SharedContent.Writing> image() {
    return isAlone()
        ? Optional.empty()
        : Optional.of(
            file ->
                give(
                    Request.WRITE_IMAGE,
                    () -> part.writeImage(file),
                    named(Files.createFile(file))));
  }

  long save(Path file, long offset) throws IOException {
    return give(Request.SAVE, () -> part.save(file, offset), named(file), offset);
  }

  long verify(Path file, long offset, long values) throws IOException {
    return give(
        Request.VERIFY, () -> part.verify(file, offset, values), named(file), offset, values);
  }

  boolean restore(Path file, Subdomain.Saved saved) throws IOException {
    return give(
        Request.RESTORE,
        () -> part.restore(file, saved),
        named(file),
        saved.offset(),
        saved.checksum(),
        doubleToRawLongBits(saved.time()),
        saved.steps(),
        saved.retried(),
        doubleToRawLongBits(saved.lambda()));
  }

  private static String named(Path file) {
    return file.toAbsolutePath().toString();
  }
}
