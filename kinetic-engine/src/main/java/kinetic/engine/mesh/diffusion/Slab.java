package kinetic.engine.mesh.diffusion;

import kinetic.engine.mesh.Layout;

/**
 * A tile's cells at one position along the grid's last axis, with a margin, laid out in one flat
 * row: a row of a 1D or 2D grid, and several rows of a 3D one. So one long loop serves a whole
 * slab, and what it computes in the margins is not used. A face has the index of the cell above it.
 */
final class Slab {
  /** A store that straddles such a boundary costs twice. Every row has room to start at one. */
  private static final int ALIGNMENT = 4;

  private final Layout layout;
  private final SharedRows shared;
  private int borrowed;
  private final int length;
  private final double[] zeros;
  private final int dimensions;
  private final int margin;
  private int from;
  private int to;
  private int height;
  private int stride;

  /** Has room for {@code height} rows of {@code width} cells. */
  Slab(Layout layout, int margin, int width, int height, SharedRows shared) {
    this.shared = shared;
    this.layout = layout;
    this.margin = margin;
    dimensions = layout.dimensions();
    fit(0, dimensions == 3 ? width : layout.rowLength(), height);
    // The last loop of a slab may run a vector past its end.
    length = to + margin + offset(height - 1 + marginRows()) + Layout.LINE;
    zeros = shared.zeros(length);
  }

  double[] newRow() {
    return layout.newRowOf(length);
  }

  /** A row for what is used up before another term has its turn. All terms take the same ones. */
  double[] passingRow() {
    return shared.row(length, borrowed++);
  }

  /** Whether it gives a cell the index that the layout does. */
  boolean isRow() {
    return dimensions < 3;
  }

  /** A row of zeros, not to be written. */
  double[] zeros() {
    return zeros;
  }

  /** Takes the indices {@code from} to {@code to} of {@code height} rows of the layout. */
  void fit(int from, int to, int height) {
    this.from = from;
    this.to = to;
    this.height = height;
    stride = (to - from + 2 * margin + ALIGNMENT - 1) & -ALIGNMENT;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  int height() {
    return height;
  }

  /** The axes that lie within a slab. The last one of a 2D or a 3D grid does not. */
  int axes() {
    return dimensions == 3 ? 2 : 1;
  }

  /** The rows of the margin below and above the cells. */
  int marginRows() {
    return dimensions == 3 ? margin : 0;
  }

  /** What a move of one cell along an axis adds to the index; 0 if it leaves the slab. */
  int step(int axis) {
    return axis >= axes() ? 0 : axis == 0 ? 1 : stride;
  }

  /** What to add to an index of the layout, in row {@code n} of the cells. */
  int offset(int n) {
    if (isRow()) {
      return 0;
    }
    return Layout.ALIGNED_INDEX
        + (n + marginRows()) * stride
        + Math.max(margin, Layout.LINE)
        - from;
  }

  /** The index of the first cell. */
  int start() {
    return from + offset(0);
  }

  /** The index after the last cell. */
  int end() {
    return to + offset(height - 1);
  }

  /** A start of a range that is a little earlier, and aligned. */
  static int aligned(int from) {
    return from - ((from - Layout.ALIGNED_INDEX) & (ALIGNMENT - 1));
  }

  /** An end of a range that is at most a vector farther, and leaves no tail to plain loops. */
  static int wholeVectors(int from, int to) {
    return from + ((to - from + Layout.LINE - 1) & -Layout.LINE);
  }
}
