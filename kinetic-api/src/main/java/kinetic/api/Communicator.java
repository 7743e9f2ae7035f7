package kinetic.api;

import java.lang.foreign.MemorySegment;

/**
 * Carries bytes between the processes of a job, which are called ranks. After {@link #connect}, no
 * method but {@link #close} waits for another rank, and any thread may call any of them.
 */
public interface Communicator extends AutoCloseable {
  /** Stands for the sender of a message that may come from anywhere. */
  int ANY_RANK = -1;

  /** How the ranks' 64-bit integers are combined. */
  enum Reduction {
    /** Their sum, modulo 2^64. */
    SUM,
    /** The largest. */
    MAX
  }

  /**
   * Runs one operation after another, each until {@link #isDone}, and allocates nothing. Buffers
   * are native memory, and belong to the operation while it runs. Messages with one sender,
   * receiver and tag arrive in the order in which they were sent.
   */
  interface Transfer {
    /** Starts to send the first bytes of a buffer. */
    void send(int rank, int tag, MemorySegment buffer, int bytes);

    /** Starts to receive a message of at most {@code bytes}. */
    void receive(int rank, int tag, MemorySegment buffer, int bytes);

    /**
     * Starts to replace each of the first {@code count} integers by its reduction over all ranks.
     * All ranks start their reductions in the same order.
     */
    void reduce(Reduction reduction, MemorySegment integers, int count);

    /** Lets messages make progress, and tells whether no operation is running here. */
    boolean isDone();
  }

  /**
   * Joins the other ranks.
   *
   * @throws IllegalArgumentException if that cannot work; users read the cause and the remedy
   */
  void connect();

  /** The number of this process, from 0. It is known before {@link #connect} too. */
  int rank();

  /** The number of ranks. */
  int size();

  /** This rank's fair share of its machine's processors, at least 1. */
  int cores();

  /** The words that start such a job again, before the program's name, for hints to users. */
  default String launchCommand() {
    return "mpiexec -n " + size();
  }

  /** Creates an idle transfer. */
  Transfer newTransfer();

  /** Whether a message is waiting to be received. */
  boolean hasMessage(int rank, int tag);

  /** Has the launcher end all ranks at once, also if {@link #connect} has failed. */
  void abort(int status);

  /** Leaves the job in order. All ranks call it, with no message under way. */
  @Override
  void close();
}
