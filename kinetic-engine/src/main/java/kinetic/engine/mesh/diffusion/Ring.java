package kinetic.engine.mesh.diffusion;

import java.util.function.IntPredicate;
import kinetic.engine.kernel.Window;

/** Some variables on the last few slabs. Slabs may have negative numbers. */
final class Ring {
  private final double[][][] slots;

  /** Keeps {@code depth} slabs. The other variables have rows that anyone may overwrite. */
  Ring(Slab slab, int depth, int variables, IntPredicate keeps) {
    this(slab, depth, variables, keeps, false);
  }

  /** With {@code passing}, it is read only right after it has been written. */
  Ring(Slab slab, int depth, int variables, IntPredicate keeps, boolean passing) {
    slots = new double[depth][variables][];
    for (int v = 0; v < variables; v++) {
      boolean isOwn = keeps.test(v) && !passing;
      double[] borrowed = isOwn ? null : slab.passingRow();
      for (double[][] slot : slots) {
        slot[v] = borrowed == null ? slab.newRow() : borrowed;
      }
    }
  }

  double[][] at(int slab) {
    return slots[Math.floorMod(slab, slots.length)];
  }

  /**
   * Aims a window at the points around a slab: {@code step} apart in it, or else in other slabs.
   */
  Window around(int slab, int step, Window window) {
    int slot = Math.floorMod(step == 0 ? slab + window.first() : slab, slots.length);
    for (int point = window.first(); point <= window.last(); point++) {
      window.set(point, slots[slot]);
      slot = step != 0 ? slot : slot + 1 == slots.length ? 0 : slot + 1;
    }
    window.shift(0, step);
    return window;
  }
}
