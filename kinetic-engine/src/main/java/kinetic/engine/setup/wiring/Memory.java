package kinetic.engine.setup.wiring;

import kinetic.engine.mesh.Layout;

/** Tells what a run takes of the memory. */
final class Memory {
  /** The rest of the heap is for the collector and the output. */
  private static final double USABLE_SHARE = 0.9;

  /** A side has a message in and one out for each state under way, which is about three. */
  private static final int MESSAGES_AT_A_SIDE = 6;

  private Memory() {}

  static double available() {
    return USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }

  /** What is known before the run is set up, since filling the heap to find out takes minutes. */
  static double neededBy(RunModule run) {
    return run.storedBytes() + run.watchedBytes();
  }

  /** For a run that is set up: all rows of its layout, and what its steps will add. */
  static double takenBy(RunModule run, Layout layout) {
    return Math.max(layout.bytesMade(), run.storedBytes())
        + run.watchedBytes()
        + haloCells(layout) * MESSAGES_AT_A_SIDE * run.valuesOfState() * Double.BYTES;
  }

  private static double haloCells(Layout layout) {
    double cells = 0;
    for (int side = 0; side < 2 * layout.dimensions(); side++) {
      if (layout.block().isShared(side / 2, side % 2 == 1)) {
        cells += layout.ghosts() * layout.block().cellCount() / layout.cells(side / 2);
      }
    }
    return cells;
  }
}
