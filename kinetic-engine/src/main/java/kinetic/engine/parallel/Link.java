package kinetic.engine.parallel;

import java.lang.foreign.MemorySegment;
import kinetic.api.Communicator.Transfer;

/** Swaps messages of equal length with the rank beyond one side of a block. */
public final class Link {
  private final Ranks ranks;
  private final int neighbour;
  private final int outgoingTag;
  private final int incomingTag;
  private final MemorySegment outgoing;
  private final MemorySegment incoming;
  private final Transfer sending;
  private final Transfer receiving;

  public Link(Ranks ranks, int neighbour, int axis, boolean upper, long capacity) {
    this.ranks = ranks;
    this.neighbour = neighbour;
    outgoingTag = Tags.through(axis, upper);
    incomingTag = Tags.through(axis, !upper);
    outgoing = Ranks.newBuffer(capacity);
    incoming = Ranks.newBuffer(capacity);
    sending = ranks.newTransfer();
    receiving = ranks.newTransfer();
  }

  public MemorySegment outgoing() {
    return outgoing;
  }

  public MemorySegment incoming() {
    return incoming;
  }

  public void start(long bytes) {
    receiving.receive(neighbour, incomingTag, incoming, Math.toIntExact(bytes));
    sending.send(neighbour, outgoingTag, outgoing, Math.toIntExact(bytes));
    ranks.tally().bytesSent += bytes;
    ranks.tally().messagesSent++;
  }

  /** Lets the messages move on, which most libraries do only while they are called. */
  public void poll() {
    receiving.isDone();
    sending.isDone();
  }

  public void finish() {
    ranks.await(receiving);
    ranks.await(sending);
  }
}
