package kinetic.engine.parallel.job;

import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import kinetic.api.Communicator;
import kinetic.api.Communicator.Transfer;
import kinetic.engine.parallel.Ranks;
import kinetic.engine.parallel.Tags;
import org.jspecify.annotations.Nullable;

/**
 * Carries the failure of a single rank to the leader, which sooner or later waits for that rank.
 */
public final class Alarm {
  private static final int LONGEST = 4_096;
  private static final long NAP_NANOS = 1_000_000;

  private final Communicator communicator;
  private final Transfer transfer;
  private final MemorySegment text = Ranks.newBuffer(LONGEST + 1);

  private @Nullable Fault heard;

  public Alarm(Communicator communicator) {
    this.communicator = communicator;
    transfer = communicator.newTransfer();
  }

  /** Tells the leader, and waits for it to end the job. */
  public void raise(Throwable failure) {
    byte[] bytes = Fault.of(failure, communicator.rank()).encode().getBytes(StandardCharsets.UTF_8);
    text.copyFrom(MemorySegment.ofArray(Arrays.copyOf(bytes, LONGEST)));
    transfer.send(Requests.LEADER, Tags.FAULT, text, LONGEST);
    while (!Thread.currentThread().isInterrupted()) {
      transfer.isDone();
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  /** On the leader, throws what another rank has raised, now or before. */
  public void check() {
    if (heard == null
        && communicator.rank() == Requests.LEADER
        && communicator.hasMessage(Communicator.ANY_RANK, Tags.FAULT)) {
      transfer.receive(Communicator.ANY_RANK, Tags.FAULT, text, LONGEST);
      while (!transfer.isDone()) {
        LockSupport.parkNanos(NAP_NANOS);
      }
      heard = Fault.decode(text.getString(0));
    }
    if (heard != null) {
      throw heard.asException();
    }
  }
}
