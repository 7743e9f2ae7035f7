package kinetic.engine.parallel;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.IntStream;
import kinetic.api.Communicator.Transfer;

/** Swaps messages of fixed lengths with any few ranks, again and again. */
public final class Exchange {
  private final Ranks ranks;
  private final int[] partners;

  /** By rank, for the partners only. */
  private final MemorySegment[] outgoing;

  private final MemorySegment[] incoming;
  private final Transfer[] transfers;

  /** Takes how many items go to each rank, and how many come from it. */
  public Exchange(Ranks ranks, int[] sent, int[] received, int bytesOfItem) {
    this.ranks = ranks;
    partners = IntStream.range(0, ranks.size()).filter(n -> sent[n] + received[n] > 0).toArray();
    outgoing = new MemorySegment[ranks.size()];
    incoming = new MemorySegment[ranks.size()];
    for (int rank : partners) {
      outgoing[rank] = Ranks.newBuffer((long) sent[rank] * bytesOfItem);
      incoming[rank] = Ranks.newBuffer((long) received[rank] * bytesOfItem);
    }
    transfers = new Transfer[2 * partners.length];
    Arrays.setAll(transfers, _ -> ranks.newTransfer());
  }

  /** Takes a count for each rank, and returns the count that each rank has for this one. */
  public static int[] transposed(Ranks ranks, int[] counts) {
    int size = ranks.size();
    long[] all = new long[size * size];
    for (int rank = 0; rank < size; rank++) {
      all[rank * size + ranks.rank()] = counts[rank];
    }
    ranks.sum(all);
    return IntStream.range(0, size).map(rank -> (int) all[ranks.rank() * size + rank]).toArray();
  }

  public int[] partners() {
    return partners;
  }

  public MemorySegment outgoing(int partner) {
    return outgoing[partner];
  }

  public MemorySegment incoming(int partner) {
    return incoming[partner];
  }

  /** Sends and receives all messages, and waits for them. */
  public void swap() {
    for (int n = 0; n < partners.length; n++) {
      MemorySegment in = incoming[partners[n]], out = outgoing[partners[n]];
      transfers[2 * n].receive(partners[n], Tags.CELLS, in, Math.toIntExact(in.byteSize()));
      transfers[2 * n + 1].send(partners[n], Tags.CELLS, out, Math.toIntExact(out.byteSize()));
      ranks.tally().bytesSent += out.byteSize();
      ranks.tally().messagesSent++;
    }
    for (Transfer transfer : transfers) {
      ranks.await(transfer);
    }
  }
}
