package kinetic.engine.parallel;

/** What messages are about. Those with different tags never take each other's place. */
public final class Tags {
  public static final int ROWS = 0;
  public static final int FAULT = 1;
  public static final int PULSE = 2;

  static final int CELLS = 3;
  private static final int SIDES = 4;

  private Tags() {}

  /** The tag of what leaves a block through a side. */
  static int through(int axis, boolean upper) {
    return SIDES + 2 * axis + (upper ? 1 : 0);
  }
}
