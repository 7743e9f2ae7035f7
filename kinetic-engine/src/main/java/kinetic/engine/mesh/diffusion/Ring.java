package kinetic.engine.mesh.diffusion;

import java.util.Arrays;
import kinetic.api.ScratchRows;
import kinetic.engine.kernel.Window;

/** Some variables on the last few slabs. Slabs may have negative numbers. */
final class Ring {
  private final ScratchRows[] stores;
  private final double[][][] slots;

  /** Keeps {@code depth} slabs. */
  Ring(int depth, int variables) {
    stores = new ScratchRows[depth];
    Arrays.setAll(stores, _ -> new ScratchRows(variables));
    slots = new double[depth][0][];
  }

  /** Makes room for a slab, and forgets what it holds. */
  void fit(Slab slab) {
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = stores[slot].get(slab.length());
    }
  }

  double[][] at(int slab) {
    return slots[Math.floorMod(slab, slots.length)];
  }

  /**
   * Aims a window at the points around a slab: {@code step} apart in it, or else in other slabs.
   */
  Window around(int slab, int step, Window window) {
    double[][] own = at(slab);
    for (int point = window.first(); point <= window.last(); point++) {
      window.set(point, step == 0 ? at(slab + point) : own);
    }
    window.shift(0, step);
    return window;
  }
}
