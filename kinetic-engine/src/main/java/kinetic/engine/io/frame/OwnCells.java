package kinetic.engine.io.frame;

import java.util.List;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.diagnostic.DerivedRows;
import kinetic.engine.diagnostic.Solution;
import kinetic.engine.io.FrameVariables;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;

/** The values in this rank's block, by their indices in the grid. */
public final class OwnCells implements Cells {
  private final Layout layout;
  private final Block block;
  private final Solution solution;
  private final DerivedRows derived;

  public OwnCells(Layout layout, Solution solution, DerivedRows derived) {
    this.derived = derived;
    this.layout = layout;
    this.solution = solution;
    block = layout.block();
  }

  public Block block() {
    return block;
  }

  /** The names of the rows that follow those of the physics' variables. */
  public List<String> derivedVariables() {
    return FrameVariables.further(solution.hasSolid(), derived.names());
  }

  /** Gets ready to read some values, and returns how many rows they have. All ranks call it. */
  public int prepare(CellValues values) {
    if (values != CellValues.DERIVED) {
      return solution.variableCount();
    }
    derived.prepare();
    return derivedVariables().size();
  }

  /** A frame's values of this rank's cells, as {@link kinetic.engine.io.Stretches} gives them. */
  public void readOwn(int from, int to, int j, int k, double[][] variables) {
    read(CellValues.SHOWN, from, to, j, k, variables, 0);
    read(CellValues.DERIVED, from, to, j, k, Cells.after(solution.variableCount(), variables), 0);
  }

  private boolean isSolid(int i, int j, int k) {
    int cell = i - block.start(0);
    return solution.isSolid(
        layout.row(cell, j - block.start(1), k - block.start(2)), layout.index(cell));
  }

  @Override
  public void read(
      CellValues values, int from, int to, int j, int k, double[][] variables, int at) {
    if (values == CellValues.DERIVED) {
      int before = solution.hasSolid() ? 1 : 0;
      for (int i = from; i < to && before == 1 && variables.length > 0; i++) {
        variables[0][at + i - from] = isSolid(i, j, k) ? 1 : 0;
      }
      for (int n = 0;
          n < Math.min(derived.names().size(), variables.length - before) && from < to;
          n++) {
        System.arraycopy(derived.read(n, from, to, j, k), 0, variables[before + n], at, to - from);
      }
      return;
    }
    int first = from - block.start(0), end = to - block.start(0);
    for (int cell = first, count; cell < end; cell += count) {
      count = layout.endOfStretch(cell, end) - cell;
      int row = layout.row(cell, j - block.start(1), k - block.start(2)), i = layout.index(cell);
      double[][] found = solution.read(values, row, i, i + count);
      for (int v = 0; v < Math.min(found.length, variables.length); v++) {
        System.arraycopy(found[v], i, variables[v], at + cell - first, count);
      }
    }
  }
}
