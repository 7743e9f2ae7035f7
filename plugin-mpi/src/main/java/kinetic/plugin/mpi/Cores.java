package kinetic.plugin.mpi;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/**
 * Shares out a node's processors, whether its ranks are bound to cores, to sockets or not at all.
 */
final class Cores {
  private static final int MOST_PROCESSORS = 4_096;

  private Cores() {}

  /** The processors that this process may run on; none if the system does not tell. */
  static BitSet allowed() {
    MemorySegment mask = Native.allocate(MOST_PROCESSORS / Byte.SIZE);
    Native.callWith(Native.system("sched_getaffinity"), 0, mask.byteSize(), mask.address());
    return BitSet.valueOf(mask.toArray(JAVA_LONG));
  }

  /**
   * Counts each allowed processor in equal parts to the ranks that may use it.
   *
   * @param usable the processors that Java sees, which are fewer under a container's quota
   */
  static int shareOf(BitSet allowed, int usable, UnaryOperator<long[]> sumOverNode) {
    long[] own = new long[MOST_PROCESSORS + 1];
    allowed.stream().forEach(processor -> own[processor] = 1);
    own[MOST_PROCESSORS] = 1;
    long[] users = sumOverNode.apply(own);
    double share =
        allowed.isEmpty() || usable < allowed.cardinality()
            ? (double) usable / (double) users[MOST_PROCESSORS]
            : allowed.stream().mapToDouble(processor -> 1 / (double) users[processor]).sum();
    return Math.max(1, (int) (share + 1e-9));
  }
}
