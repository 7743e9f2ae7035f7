package kinetic.engine.diagnostic;

import jakarta.inject.Inject;
import java.util.List;
import kinetic.api.ScratchRows;
import kinetic.engine.diagnostic.cells.CellFormulas;
import kinetic.engine.diagnostic.cells.Patch;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;
import kinetic.engine.solver.Solver;

/**
 * The derived variables of this rank's cells, computed when they are read. Derivatives across the
 * rows need a margin of rows, so a band of them is computed at once, and kept.
 */
public final class DerivedRows {
  private static final int BAND = 16;

  private final Block block;
  private final Solver solver;
  private final Patches patches;
  private final Patch patch;
  private final int count;
  private final int height;
  private final ScratchRows band;
  private final int[] first = new int[3];
  private final int[] end = new int[3];
  private long step;

  @Inject
  DerivedRows(Layout layout, Solver solver, Patches patches) {
    this.solver = solver;
    this.patches = patches;
    CellFormulas derived = patches.observables.derived();
    block = layout.block();
    patch = patches.create(derived, 0);
    count = derived.names().size();
    height = derived.nesting().get(1) == 0 ? 1 : Math.min(BAND, block.cells(1));
    band = new ScratchRows(height * count);
  }

  public List<String> names() {
    return patches.observables.derived().names();
  }

  /** All ranks call this together, before any reads the present state. */
  public void prepare() {
    if (count > 0) {
      patches.prepare();
    }
  }

  /** Drops what is kept, since a checkpoint has replaced the state. */
  public void forget() {
    patches.forget();
    end[0] = 0;
  }

  /** One variable on the cells {@code from <= i < to} of a row of the grid, from index 0 on. */
  public double[] read(int variable, int from, int to, int j, int k) {
    boolean kept = step == solver.steps() && from == first[0] && to == end[0] && k == first[2];
    if (!kept || j < first[1] || j >= end[1]) {
      compute(from, to, j, k);
    }
    return band.get(to - from)[(j - first[1]) * count + variable];
  }

  private void compute(int from, int to, int firstJ, int k) {
    double[][] rows = band.get(to - from);
    int endJ = Math.min(firstJ + height, block.end(1));
    first[1] = firstJ;
    first[2] = k;
    end[1] = endJ;
    end[2] = k + 1;
    for (int i = from; i < to; i += Patch.WIDEST) {
      first[0] = i;
      end[0] = Math.min(i + Patch.WIDEST, to);
      patch.evaluate(first, end);
      for (int n = 0; n < (endJ - firstJ) * count; n++) {
        int at = patch.index(i, firstJ + n / count, k);
        System.arraycopy(patch.formula(n % count), at, rows[n], i - from, end[0] - i);
      }
    }
    first[0] = from;
    step = solver.steps();
  }
}
