package kinetic.api;

import java.util.Set;

/**
 * Says whether loops in the Vector API are worth running yet. Until the JVM has compiled them, they
 * are a hundred times slower than plain loops, and a small run is over by then. A part may ask only
 * if it has both kinds of loop, with the same bits.
 */
public final class VectorCode {
  /** On a grid of this many cells, even a short run repays the compilation. */
  private static final long LARGE_GRID = 2_048;

  /** By this many cell-steps, plain loops have cost about as much as the compilation will. */
  private static final long LONG_RUN = 2_000_000;

  private static final boolean X86 =
      Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"));

  /** Compiled code belongs to the process, so all its simulations count together. */
  private static long cellSteps;

  /** A thread may see a change late, which alters no result. */
  private static boolean postponed;

  private VectorCode() {}

  /** False while this process has only simulated small grids, and not for long. */
  public static boolean pays() {
    return !postponed;
  }

  /**
   * As {@link #pays}, for a loop that compares or blends vectors of {@code lanes} doubles. On x86
   * the JVM never compiles that for two lanes.
   */
  public static boolean paysWithMasks(int lanes) {
    return pays() && (lanes > 2 || !X86);
  }

  /** The engine calls this before it works on a grid, and before each step. */
  public static synchronized void expectStep(long cells) {
    cellSteps = cells >= LARGE_GRID ? LONG_RUN : Math.min(cellSteps + cells, LONG_RUN);
    postponed = cellSteps < LONG_RUN;
  }
}
