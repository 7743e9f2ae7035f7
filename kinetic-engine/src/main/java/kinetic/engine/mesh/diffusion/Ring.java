package kinetic.engine.mesh.diffusion;

import java.util.function.IntPredicate;
import kinetic.engine.kernel.Window;

/** Some variables on the last few slabs. Slabs may have negative numbers. */
final class Ring {
  private final double[][][] slots;

  /** Keeps {@code depth} slabs. The variables that it does not keep share one spare row. */
  Ring(Slab slab, int depth, int variables, IntPredicate keeps) {
    slots = new double[depth][variables][];
    for (double[][] slot : slots) {
      for (int v = 0; v < variables; v++) {
        slot[v] = keeps.test(v) ? slab.newRow() : slab.spareRow();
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
