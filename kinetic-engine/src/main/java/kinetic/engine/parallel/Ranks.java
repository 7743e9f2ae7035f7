package kinetic.engine.parallel;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import kinetic.api.Communicator;
import kinetic.api.Communicator.Reduction;
import kinetic.api.Communicator.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * What the processes of a run do together, for one thread of each. All ranks call the reductions in
 * the same order. These are exact, allocate nothing once warm, and do nothing on a single rank.
 */
public final class Ranks {
  public static final int NONE = -1;

  private static final long SPIN_NANOS = 20_000;
  private static final long YIELD_NANOS = 1_000_000;
  private static final long LONGEST_NAP_NANOS = 1_000_000;
  private static final int VALUES_IN_MESSAGE = 1 << 15;

  private final @Nullable Communicator communicator;
  private final Runnable whileWaiting;
  private final Tally tally = new Tally();
  private final double[] single = new double[1];
  private @Nullable Transfer transfer;
  private @Nullable MemorySegment scratch;

  /** Takes a check that is run during long waits, and may end them by throwing. */
  public Ranks(@Nullable Communicator communicator, Runnable whileWaiting) {
    this.communicator = communicator;
    this.whileWaiting = whileWaiting;
  }

  public static Ranks alone() {
    return new Ranks(null, () -> {});
  }

  public int rank() {
    return communicator == null ? 0 : communicator.rank();
  }

  public int size() {
    return communicator == null ? 1 : communicator.size();
  }

  /** The processors that this rank can use without crowding others. */
  public int cores() {
    return communicator == null ? Runtime.getRuntime().availableProcessors() : communicator.cores();
  }

  public Tally tally() {
    return tally;
  }

  /** Replaces each value by its {@link Math#max} over all ranks, so NaN wins. */
  public void max(double[] values) {
    if (communicator == null) {
      return;
    }
    MemorySegment keys = scratch(values.length);
    for (int n = 0; n < values.length; n++) {
      keys.setAtIndex(JAVA_LONG, n, ordered(Double.doubleToLongBits(values[n])));
    }
    reduce(Reduction.MAX, keys, values.length);
    for (int n = 0; n < values.length; n++) {
      values[n] = Double.longBitsToDouble(ordered(keys.getAtIndex(JAVA_LONG, n)));
    }
  }

  public double max(double value) {
    single[0] = value;
    max(single);
    return single[0];
  }

  /** Turns a double's bits into an integer of the same order, and back. */
  private static long ordered(long bits) {
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  /** Replaces each value by its sum over all ranks, modulo 2^64. */
  public void sum(long[] values) {
    if (communicator != null) {
      MemorySegment sums = scratch(values.length);
      MemorySegment.copy(values, 0, sums, JAVA_LONG, 0, values.length);
      reduce(Reduction.SUM, sums, values.length);
      MemorySegment.copy(sums, JAVA_LONG, 0, values, 0, values.length);
    }
  }

  /** The first of the ranks whose key is least, or {@link #NONE} if all keys are infinite. */
  public int leastOf(double key) {
    double least = -max(-key);
    return least == Double.POSITIVE_INFINITY
        ? NONE
        : (int) -max(key == least ? -rank() : Double.NEGATIVE_INFINITY);
  }

  /** The text that one rank has. What the others pass is ignored. */
  public String textOf(int owner, String text) {
    if (communicator == null) {
      return text;
    }
    byte[] own = rank() == owner ? text.getBytes(StandardCharsets.UTF_8) : new byte[0];
    int length = (int) max(own.length);
    int words = Math.ceilDiv(length, Long.BYTES);
    MemorySegment bytes = scratch(words).fill((byte) 0);
    MemorySegment.copy(own, 0, bytes, JAVA_BYTE, 0, own.length);
    reduce(Reduction.SUM, bytes, words);
    return new String(bytes.asSlice(0, length).toArray(JAVA_BYTE), StandardCharsets.UTF_8);
  }

  /** Sends values to a rank that calls {@link #receive} with the same count. */
  public void send(int rank, double[] values, int count) {
    for (int done = 0; done < count; done += VALUES_IN_MESSAGE) {
      int length = Math.min(VALUES_IN_MESSAGE, count - done);
      MemorySegment buffer = scratch(length);
      MemorySegment.copy(values, done, buffer, JAVA_DOUBLE, 0, length);
      transfer().send(rank, Tags.ROWS, buffer, length * Double.BYTES);
      await(transfer());
    }
  }

  public void receive(int rank, double[] values, int count) {
    for (int done = 0; done < count; done += VALUES_IN_MESSAGE) {
      int length = Math.min(VALUES_IN_MESSAGE, count - done);
      MemorySegment buffer = scratch(length);
      transfer().receive(rank, Tags.ROWS, buffer, length * Double.BYTES);
      await(transfer());
      MemorySegment.copy(buffer, JAVA_DOUBLE, 0, values, done, length);
    }
  }

  private void reduce(Reduction reduction, MemorySegment integers, int count) {
    tally.reductions++;
    transfer().reduce(reduction, integers, count);
    await(transfer());
  }

  /** Spins, then yields, then naps, so that a waiting rank leaves its core to one that works. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding only shortens the wait.
  void await(Transfer running) {
    long start = System.nanoTime();
    while (!running.isDone()) {
      long waited = System.nanoTime() - start;
      if (waited < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (waited < YIELD_NANOS) {
        Thread.yield();
      } else {
        whileWaiting.run();
        LockSupport.parkNanos(Math.min(waited / 32, LONGEST_NAP_NANOS));
      }
    }
    tally.waitingNanos += System.nanoTime() - start;
  }

  Transfer newTransfer() {
    return Objects.requireNonNull(communicator).newTransfer();
  }

  private Transfer transfer() {
    if (transfer == null) {
      transfer = newTransfer();
    }
    return transfer;
  }

  private MemorySegment scratch(int words) {
    if (scratch == null || scratch.byteSize() < (long) words * Long.BYTES) {
      scratch = newBuffer((long) words * Long.BYTES);
    }
    return scratch;
  }

  /** Native memory for messages, which is freed with its last use. */
  public static MemorySegment newBuffer(long bytes) {
    return Arena.ofAuto().allocate(bytes, Long.BYTES);
  }
}
