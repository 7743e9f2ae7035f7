package kinetic.support;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import kinetic.api.Communicator;

/**
 * Communicators between threads, which give no more than their contract promises: nothing is
 * buffered, and a message moves only while its receiver asks. They allocate nothing once warm.
 */
public final class LocalNetwork {
  private static final int NOBODY = -1;

  private final List<Operation> sends = new ArrayList<>();
  private final List<Operation> receives = new ArrayList<>();
  private final List<Operation> reducing = new ArrayList<>();
  private final List<Thread> members = new ArrayList<>();
  private final int size;
  private OptionalInt aborted = OptionalInt.empty();
  private int muted = NOBODY;

  public LocalNetwork(int size) {
    this.size = size;
  }

  int size() {
    return size;
  }

  /** The communicator of the calling thread, which an abort will interrupt and throw at. */
  synchronized Communicator admit(int rank) {
    members.add(Thread.currentThread());
    return new Member(rank);
  }

  /** From now on nothing is heard of a rank, as if its node had gone. */
  public synchronized void mute(int rank) {
    muted = rank;
  }

  /** The status with which the job was aborted, if it was. */
  public synchronized OptionalInt aborted() {
    return aborted;
  }

  synchronized boolean isIdle() {
    return sends.isEmpty() && receives.isEmpty() && reducing.isEmpty();
  }

  synchronized void abort(int status) {
    if (aborted.isEmpty()) {
      aborted = OptionalInt.of(status);
      members.forEach(Thread::interrupt);
    }
  }

  private int firstSendTo(int receiver, int sender, int tag) {
    for (int n = 0; n < sends.size(); n++) {
      Operation send = sends.get(n);
      if (send.peer == receiver
          && send.tag == tag
          && send.owner != muted
          && (sender == Communicator.ANY_RANK || sender == send.owner)) {
        return n;
      }
    }
    return NOBODY;
  }

  private void deliverTo(int rank) {
    for (int n = 0; n < receives.size(); n++) {
      Operation receive = receives.get(n);
      int match = receive.owner == rank ? firstSendTo(rank, receive.peer, receive.tag) : NOBODY;
      if (match != NOBODY) {
        Operation send = sends.remove(match);
        if (send.length > receive.length) {
          throw new IllegalStateException("A message is longer than its receiver expects");
        }
        MemorySegment.copy(send.buffer, 0, receive.buffer, 0, send.length);
        send.running = false;
        receive.running = false;
        receives.remove(n--);
      }
    }
  }

  private void combine(Communicator.Reduction reduction) {
    Operation first = reducing.getFirst();
    for (int n = 1; n < size; n++) {
      Operation other = reducing.get(n);
      if (other.length != first.length || other.tag != first.tag) {
        throw new IllegalStateException("The ranks are in different reductions");
      }
      for (int i = 0; i < first.length; i++) {
        long a = first.buffer.getAtIndex(JAVA_LONG, i);
        long b = other.buffer.getAtIndex(JAVA_LONG, i);
        first.buffer.setAtIndex(
            JAVA_LONG, i, reduction == Communicator.Reduction.SUM ? a + b : Math.max(a, b));
      }
    }
    for (int n = 0; n < size; n++) {
      MemorySegment.copy(
          first.buffer, 0, reducing.get(n).buffer, 0, (long) first.length * Long.BYTES);
      reducing.get(n).running = false;
    }
    reducing.clear();
  }

  private final class Operation implements Communicator.Transfer {
    final int owner;
    int peer;
    int tag;
    int length;
    MemorySegment buffer;
    boolean running;

    Operation(int owner) {
      this.owner = owner;
    }

    private void begin(List<Operation> queue, int peer, int tag, MemorySegment buffer, int length) {
      synchronized (LocalNetwork.this) {
        if (running || !buffer.isNative()) {
          throw new IllegalStateException("A transfer needs to be idle, and native memory");
        }
        this.peer = peer;
        this.tag = tag;
        this.buffer = buffer;
        this.length = length;
        running = true;
        queue.add(this);
      }
    }

    @Override
    public void send(int rank, int tag, MemorySegment buffer, int bytes) {
      begin(sends, rank, tag, buffer, bytes);
    }

    @Override
    public void receive(int rank, int tag, MemorySegment buffer, int bytes) {
      begin(receives, rank, tag, buffer, bytes);
    }

    @Override
    public void reduce(Communicator.Reduction reduction, MemorySegment integers, int count) {
      synchronized (LocalNetwork.this) {
        begin(reducing, NOBODY, reduction == Communicator.Reduction.SUM ? 0 : 1, integers, count);
        if (reducing.size() == size && muted == NOBODY) {
          combine(reduction);
        }
      }
    }

    @Override
    public boolean isDone() {
      synchronized (LocalNetwork.this) {
        if (aborted.isPresent()) {
          Thread.currentThread().interrupt();
          if (members.contains(Thread.currentThread())) {
            throw new CancellationException("The job is aborted");
          }
        }
        deliverTo(owner);
        return !running;
      }
    }
  }

  private final class Member implements Communicator {
    private final int rank;

    Member(int rank) {
      this.rank = rank;
    }

    @Override
    public void connect() {}

    @Override
    public int rank() {
      return rank;
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int cores() {
      return 1;
    }

    @Override
    public Transfer newTransfer() {
      return new Operation(rank);
    }

    @Override
    public boolean hasMessage(int sender, int tag) {
      synchronized (LocalNetwork.this) {
        return firstSendTo(rank, sender, tag) != NOBODY;
      }
    }

    @Override
    public void abort(int status) {
      LocalNetwork.this.abort(status);
    }

    @Override
    public void close() {}
  }
}
