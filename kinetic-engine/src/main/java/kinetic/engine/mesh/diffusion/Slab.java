package kinetic.engine.mesh.diffusion;

import kinetic.engine.mesh.Layout;

/**
 * A tile's cells at one position along the grid's last axis, with a margin, laid out in one flat
 * row: a row of a 1D or 2D grid, and several rows of a 3D one. So one long loop serves a whole
 * slab, and what it computes in the margins is not used. A face has the index of the cell above it.
 */
final class Slab {
  private final int dimensions;
  private final int margin;
  private int from;
  private int to;
  private int height;
  private int stride;

  Slab(int dimensions, int margin) {
    this.dimensions = dimensions;
    this.margin = margin;
  }

  /** Takes the indices {@code from} to {@code to} of {@code height} rows of the layout. */
  void fit(int from, int to, int height) {
    this.from = from;
    this.to = to;
    this.height = height;
    stride = to - from + 2 * margin;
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

  /** With room for {@link #wholeVectors}. */
  int length() {
    return to + margin + offset(height - 1 + marginRows()) + Layout.LINE;
  }

  /** An end of a range that is at most a vector farther, and leaves no tail to plain loops. */
  static int wholeVectors(int from, int to) {
    return from + ((to - from + Layout.LINE - 1) & -Layout.LINE);
  }
}
