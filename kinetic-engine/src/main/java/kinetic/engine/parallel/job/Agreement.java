package kinetic.engine.parallel.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import kinetic.engine.failure.NumericalFailureException;
import kinetic.engine.parallel.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Tells the failures that all ranks throw at one point, after which they can go on together, from
 * those that leave the others waiting.
 */
public final class Agreement {
  /** Work during which a rank does not talk to the others. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private final Ranks ranks;
  private @Nullable Throwable common;

  public Agreement(Ranks ranks) {
    this.ranks = ranks;
  }

  /** Does some work on every rank. If any fails, all throw the failure of the first. */
  public <T> T onFiles(Work<T> work) throws IOException {
    T result;
    try {
      result = work.run();
    } catch (IOException | RuntimeException | Error own) {
      throwIfOtherFailedFirst(own);
      common = own;
      throw own;
    }
    throwIfOtherFailedFirst(null);
    return result;
  }

  /** As {@link #onFiles}, for work without checked exceptions. */
  public <T> T on(Supplier<T> work) {
    try {
      return onFiles(work::get);
    } catch (IOException e) {
      throw common(new UncheckedIOException(e));
    }
  }

  private void throwIfOtherFailedFirst(@Nullable Throwable own) throws IOException {
    if (ranks.size() == 1) {
      return;
    }
    int first = ranks.leastOf(own == null ? Double.POSITIVE_INFINITY : 0);
    if (first == Ranks.NONE) {
      return;
    }
    String told = ranks.textOf(first, own == null ? "" : Fault.of(own, ranks.rank()).encode());
    if (first != ranks.rank()) {
      Fault fault = Fault.decode(told);
      if (fault.cause() == Fault.Cause.FILE) {
        throw common(fault.asFileFailure());
      }
      throw common(fault.asException());
    }
  }

  /** Marks a failure as one that all ranks are about to throw. */
  public <T extends Throwable> T common(T failure) {
    common = failure;
    return failure;
  }

  /** The solver fails a step only on what it has reduced over all ranks. */
  @SuppressWarnings("ReferenceEquality") // Only the very one that was marked.
  public boolean isCommon(Throwable failure) {
    return failure == common || failure instanceof NumericalFailureException;
  }
}
