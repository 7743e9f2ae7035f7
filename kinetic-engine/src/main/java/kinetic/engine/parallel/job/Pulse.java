package kinetic.engine.parallel.job;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import kinetic.api.Communicator;
import kinetic.api.Communicator.Transfer;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Tags;

/**
 * Finds a rank that has died or frozen, where the launcher does not. A thread of each rank sends
 * beats to the next, however long its work takes, and listens to the one before.
 */
public final class Pulse {
  private static final long BEAT_NANOS = 500_000_000;
  private static final long FAREWELL_NANOS = 1_000_000;
  private static final byte ALIVE = 0;
  private static final byte LEAVING = 1;

  private final int next;
  private final int previous;
  private final long patienceNanos;
  private final IntConsumer onSilence;
  private final Transfer sending;
  private final Transfer receiving;
  private final MemorySegment sent = Ranks.newBuffer(1);
  private final MemorySegment heard = Ranks.newBuffer(1);
  private final Thread thread =
      Thread.ofPlatform().daemon().name("kinetic-pulse").unstarted(this::beat);
  private volatile boolean leaving;
  private boolean previousHasLeft;

  /** Takes what to do with the number of a rank that has been silent for too long. */
  public Pulse(Communicator communicator, Duration patience, IntConsumer onSilence) {
    this.onSilence = onSilence;
    patienceNanos = patience.toNanos();
    next = (communicator.rank() + 1) % communicator.size();
    previous = Math.floorMod(communicator.rank() - 1, communicator.size());
    sending = communicator.newTransfer();
    receiving = communicator.newTransfer();
  }

  public void start() {
    receiving.receive(previous, Tags.PULSE, heard, 1);
    thread.start();
  }

  private void beat() {
    // Counting naps, not the clock, lets a job be suspended as a whole.
    long silence = 0;
    while (!thread.isInterrupted()) {
      boolean done = speak();
      silence = listen() ? 0 : silence;
      if (done && previousHasLeft) {
        return;
      }
      if (silence > patienceNanos) {
        onSilence.accept(previous);
        return;
      }
      long nap = leaving ? FAREWELL_NANOS : BEAT_NANOS;
      LockSupport.parkNanos(nap);
      silence += nap;
    }
  }

  /** Sends a beat, and returns whether the last has gone. */
  private boolean speak() {
    if (!sending.isDone()) {
      return false;
    }
    if (sent.get(JAVA_BYTE, 0) == LEAVING) {
      return true;
    }
    sent.set(JAVA_BYTE, 0, leaving ? LEAVING : ALIVE);
    sending.send(next, Tags.PULSE, sent, 1);
    return false;
  }

  private boolean listen() {
    boolean any = previousHasLeft;
    while (!previousHasLeft && receiving.isDone()) {
      any = true;
      previousHasLeft = heard.get(JAVA_BYTE, 0) == LEAVING;
      if (!previousHasLeft) {
        receiving.receive(previous, Tags.PULSE, heard, 1);
      }
    }
    return any;
  }

  /** Ends the beats on all ranks, with none left under way. */
  public void stop() {
    leaving = true;
    LockSupport.unpark(thread);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Ends the beats at once, in a job that is aborted. */
  public void abandon() {
    thread.interrupt();
  }
}
