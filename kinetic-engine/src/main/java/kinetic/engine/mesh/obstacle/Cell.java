package kinetic.engine.mesh.obstacle;

import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Layout;

/** A cell by its indices in the whole grid, which may lie beyond its sides. */
public record Cell(int i, int j, int k) {
  /** The cell at an index of a row of a layout. */
  public static Cell at(Layout layout, int row, int index) {
    Block block = layout.block();
    return new Cell(
        block.start(0) + layout.cell(row, index),
        block.start(1) + layout.position(row, 1),
        block.start(2) + layout.position(row, 2));
  }

  public int along(int axis) {
    return axis == 0 ? i : axis == 1 ? j : k;
  }

  public Cell moved(int axis, int cells) {
    return new Cell(
        axis == 0 ? i + cells : i, axis == 1 ? j + cells : j, axis == 2 ? k + cells : k);
  }

  public boolean isIn(Block block) {
    return block.contains(0, i) && block.contains(1, j) && block.contains(2, k);
  }

  int row(Layout layout) {
    Block block = layout.block();
    return layout.row(i - block.start(0), j - block.start(1), k - block.start(2));
  }

  int index(Layout layout) {
    return layout.index(i - layout.block().start(0));
  }
}
