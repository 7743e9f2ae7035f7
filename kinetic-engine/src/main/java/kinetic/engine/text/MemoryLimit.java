package kinetic.engine.text;

/** The limit to which the launcher has sized the heap, if that is less than the machine has. */
public final class MemoryLimit {
  private MemoryLimit() {}

  /** Words to end a clause with, such as " under ulimit -v 2000000", or none. */
  public static String note() {
    String limit = System.getProperty("kinetic.memory.limit", "");
    return limit.isEmpty() ? "" : " under " + Words.printable(limit);
  }
}
