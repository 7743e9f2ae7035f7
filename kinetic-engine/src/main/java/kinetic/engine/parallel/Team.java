package kinetic.engine.parallel;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one task together and then wait for each other, without allocating. The caller
 * is member 0. A step has dozens of such meetings, so members spin briefly before they sleep.
 */
@Singleton
public final class Team implements AutoCloseable {
  private static final int SPINS = 2_000;
  private static final int YIELDS = 200;

  private final Thread[] helpers;
  private final int spins;
  private final AtomicInteger busy = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicInteger round = new AtomicInteger();
  private volatile IntConsumer task = member -> {};
  private volatile Thread leader = Thread.currentThread();
  private volatile boolean closed;
  private boolean started;

  @Inject
  Team(Roll roll) {
    this(roll.called().count());
  }

  public Team(int size) {
    spins = size <= Runtime.getRuntime().availableProcessors() ? SPINS : 0;
    helpers = new Thread[size - 1];
    for (int n = 0; n < helpers.length; n++) {
      int member = n + 1;
      helpers[n] =
          Thread.ofPlatform().daemon().name("kinetic-" + member).unstarted(() -> serve(member));
    }
  }

  public int size() {
    return helpers.length + 1;
  }

  /** Runs {@code task} once for each member, and rethrows what any of them threw. */
  public void run(IntConsumer task) {
    if (closed) {
      throw new IllegalStateException("The simulation is closed");
    }
    if (helpers.length == 0) {
      task.accept(0);
      return;
    }
    this.task = task;
    leader = Thread.currentThread();
    busy.set(helpers.length);
    round.incrementAndGet();
    wakeHelpers();
    perform(0);
    for (int waits = 0; busy.get() > 0; waits++) {
      pause(waits);
    }
    switch (failure.getAndSet(null)) {
      case null -> {}
      case RuntimeException exception -> throw exception;
      case Error error -> throw error;
      case Throwable other -> throw new IllegalStateException(other);
    }
  }

  /** As {@link #run}. Once the threads have ended, the caller does each member's share. */
  public void runEvenIfClosed(IntConsumer task) {
    if (closed) {
      IntStream.range(0, size()).forEach(task);
    } else {
      run(task);
    }
  }

  private void wakeHelpers() {
    for (Thread helper : helpers) {
      if (started) {
        LockSupport.unpark(helper);
      } else {
        helper.start();
      }
    }
    started = true;
  }

  private void serve(int member) {
    for (int served = 0; ; served++) {
      for (int waits = 0; round.get() == served; waits++) {
        if (closed) {
          return;
        }
        pause(waits);
      }
      perform(member);
      if (busy.decrementAndGet() == 0) {
        LockSupport.unpark(leader);
      }
    }
  }

  private void perform(int member) {
    try {
      task.accept(member);
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yielding only shortens the wait.
  private void pause(int waits) {
    if (waits < spins) {
      Thread.onSpinWait();
    } else if (waits < spins + YIELDS) {
      Thread.yield();
    } else {
      LockSupport.park(this);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }
}
