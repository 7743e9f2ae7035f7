package kinetic.plugin.mpi;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import kinetic.api.Communicator;

/** The functions of a library, called by one thread at a time. */
final class Mpi {
  private static final int THREAD_SERIALIZED = 2;
  private static final int STATUS_BYTES = 64;

  private final Library library;
  private final Constants constants;
  private final MemorySegment send;
  private final MemorySegment receive;
  private final MemorySegment reduce;
  private final MemorySegment test;
  private final MemorySegment probe;
  private final MemorySegment answer = Native.allocate(Long.BYTES);
  private final MemorySegment status = Native.allocate(STATUS_BYTES);

  Mpi(Library library) {
    this.library = library;
    constants = library.constants();
    send = library.symbol("MPI_Isend");
    receive = library.symbol("MPI_Irecv");
    reduce = library.symbol("MPI_Iallreduce");
    test = library.symbol("MPI_Test");
    probe = library.symbol("MPI_Iprobe");
  }

  void start() {
    call("MPI_Init_thread", 0, 0, THREAD_SERIALIZED, answer.address());
    if (answer.get(JAVA_INT, 0) < THREAD_SERIALIZED) {
      throw new IllegalArgumentException(
          library.file() + " was built without threads. Use one that has MPI_THREAD_SERIALIZED.");
    }
  }

  int rank() {
    return ask("MPI_Comm_rank");
  }

  int size() {
    return ask("MPI_Comm_size");
  }

  private int ask(String function) {
    call(function, constants.world(), answer.address());
    return answer.get(JAVA_INT, 0);
  }

  /** Adds up integers over the ranks that share this one's memory, and waits for them. */
  long[] sumOverNode(long[] values) {
    // MPICH writes half of a handle's word, and reads that half only.
    MemorySegment node = Native.allocate(Long.BYTES);
    call(
        "MPI_Comm_split_type",
        constants.world(),
        constants.sharedMemory(),
        0,
        constants.noInfo(),
        node.address());
    MemorySegment sums = Native.allocate((long) values.length * Long.BYTES);
    sums.copyFrom(MemorySegment.ofArray(values));
    call(
        "MPI_Allreduce",
        constants.inPlace(),
        sums.address(),
        values.length,
        constants.integers(),
        constants.sum(),
        node.get(JAVA_LONG, 0));
    call("MPI_Comm_free", node.address());
    return sums.toArray(JAVA_LONG);
  }

  synchronized boolean hasMessage(int rank, int tag) {
    check(
        "MPI_Iprobe",
        Native.call(
            probe, peer(rank), tag, constants.world(), answer.address(), status.address(), 0, 0));
    return answer.get(JAVA_INT, 0) != 0;
  }

  synchronized void abort(int exitStatus) {
    call("MPI_Abort", constants.world(), exitStatus);
  }

  synchronized void finish() {
    call("MPI_Finalize");
  }

  private long peer(int rank) {
    return rank == Communicator.ANY_RANK ? constants.anySource() : rank;
  }

  private void call(String function, long... arguments) {
    check(function, Native.callWith(library.symbol(function), arguments));
  }

  private static void check(String function, long result) {
    if ((int) result != 0) {
      throw new IllegalStateException(function + " failed with the error code " + (int) result);
    }
  }

  /** One request of MPI's. */
  final class Request implements Communicator.Transfer {
    private final long request = Native.allocate(Long.BYTES).address();
    private boolean running;

    /** The library has only the address, which would not keep the memory from being freed. */
    @SuppressWarnings("UnusedVariable")
    private MemorySegment held = MemorySegment.NULL;

    @Override
    public void send(int rank, int tag, MemorySegment buffer, int bytes) {
      begin("MPI_Isend", send, buffer, buffer.address(), bytes, constants.bytes(), rank, tag);
    }

    @Override
    public void receive(int rank, int tag, MemorySegment buffer, int bytes) {
      begin(
          "MPI_Irecv",
          receive,
          buffer,
          buffer.address(),
          bytes,
          constants.bytes(),
          peer(rank),
          tag);
    }

    @Override
    public void reduce(Communicator.Reduction reduction, MemorySegment integers, int count) {
      begin(
          "MPI_Iallreduce",
          reduce,
          integers,
          constants.inPlace(),
          integers.address(),
          count,
          constants.integers(),
          reduction == Communicator.Reduction.SUM ? constants.sum() : constants.max());
    }

    private void begin(
        String name,
        MemorySegment function,
        MemorySegment buffer,
        long a,
        long b,
        long c,
        long d,
        long e) {
      synchronized (Mpi.this) {
        held = buffer;
        check(name, Native.call(function, a, b, c, d, e, constants.world(), request));
        running = true;
      }
    }

    @Override
    public boolean isDone() {
      synchronized (Mpi.this) {
        if (running) {
          check(
              "MPI_Test",
              Native.call(test, request, answer.address(), status.address(), 0, 0, 0, 0));
          running = answer.get(JAVA_INT, 0) == 0;
        }
        return !running;
      }
    }
  }
}
