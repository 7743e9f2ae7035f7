package kinetic.engine.parallel;

/** What one rank has spent on talking to the others. */
public final class Tally {
  public long bytesSent;
  public long messagesSent;
  public long reductions;
  public long copyingNanos;
  public long waitingNanos;
}
