package kinetic.engine.mesh;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import kinetic.api.Grid;

/**
 * Where the cells of a rank's block and their ghost points lie in memory. A field is a list of rows
 * along x. All rows, work rows too, have one length and give a cell the same index.
 */
public final class Layout {
  /** The values in a cache line, and in the widest vector. */
  public static final int LINE = 8;

  /** An array's header takes two doubles, so this index starts a cache line in aligned objects. */
  public static final int ALIGNED_INDEX = 6;

  private final Grid grid;
  private final Block block;
  private final int ghosts;
  private final int first;
  private final int rowLength;
  private final int[] margins = new int[3];
  private final int rowsInPlane;
  private final LongAdder rowsMade = new LongAdder();

  /** Lays out a block of a grid, with {@code ghosts} layers of points beyond each side. */
  public Layout(Grid grid, Block block, int ghosts) {
    this.grid = grid;
    this.block = block;
    this.ghosts = ghosts;
    Arrays.fill(margins, 0, grid.dimensions(), ghosts);
    first = ALIGNED_INDEX + LINE * Math.ceilDiv(Math.max(0, ghosts - ALIGNED_INDEX), LINE);
    // An odd number of cache lines keeps neighbouring rows off the same cache sets.
    int lines = Math.ceilDiv(first + block.cells(0) + ghosts - ALIGNED_INDEX, LINE) + 1;
    rowLength = ((lines | 1) - 1) * LINE + ALIGNED_INDEX;
    rowsInPlane = block.cells(1) + 2 * margins[1];
  }

  /** The whole grid. */
  public Grid grid() {
    return grid;
  }

  public Block block() {
    return block;
  }

  /** The coordinate of one of the block's cells, with the same bits on any split. */
  public double centre(int axis, int cell) {
    return grid.centre(axis, block.start(axis) + cell);
  }

  /** The position of a row of cells among those of the whole grid, with y varying fastest. */
  public long rowInGrid(int row) {
    return (long) (block.start(2) + position(row, 2)) * grid.cells(1)
        + block.start(1)
        + position(row, 1);
  }

  public int dimensions() {
    return grid.dimensions();
  }

  /** The cells of the block along an axis. */
  public int cells(int axis) {
    return block.cells(axis);
  }

  public int ghosts() {
    return ghosts;
  }

  /** The ghost layers along an axis: none if the grid lacks it. */
  public int margin(int axis) {
    return margins[axis];
  }

  /** The index of the first cell in a row. */
  public int first() {
    return first;
  }

  /** The index after the last cell in a row. */
  public int end() {
    return first + cells(0);
  }

  public int rowLength() {
    return rowLength;
  }

  /** The most points in a line of ghost points along a side. */
  public int longestLine() {
    return dimensions() == 1 ? 1 : Math.max(cells(0), cells(1)) + 2 * ghosts;
  }

  /** The number of rows, ghost rows included. */
  public int rowCount() {
    return rowsInPlane * (cells(2) + 2 * margins[2]);
  }

  /** The memory of one variable of one field, which may be far more than any machine has. */
  public double bytesOfVariable() {
    return (rowLength + 2.0) * Double.BYTES * rowsInPlane * (cells(2) + 2.0 * margins[2]);
  }

  /** The number of the row of cells (j, k). */
  public int row(int j, int k) {
    return (k + margins[2]) * rowsInPlane + j + margins[1];
  }

  /** The position of a row along axis 1 or 2. */
  public int position(int row, int axis) {
    return (axis == 1 ? row % rowsInPlane : row / rowsInPlane) - margins[axis];
  }

  /** What a move of one cell along an axis adds to the number of the row. */
  public int rowStep(int axis) {
    return axis == 0 ? 0 : axis == 1 ? 1 : rowsInPlane;
  }

  /** What a move of one cell along an axis adds to the index in the row. */
  public static int indexStep(int axis) {
    return axis == 0 ? 1 : 0;
  }

  /** The first of the two axes that cross {@code axis}. */
  public static int across(int axis) {
    return axis == 0 ? 1 : 0;
  }

  /** The second of the two axes that cross {@code axis}. */
  public static int beyond(int axis) {
    return axis == 2 ? 1 : 2;
  }

  /** The numbers of the rows that hold cells, with y varying fastest. */
  public int[] cellRows() {
    return IntStream.range(0, cells(1) * cells(2))
        .map(n -> row(n % cells(1), n / cells(1)))
        .toArray();
  }

  public double[] newRow() {
    rowsMade.increment();
    return new double[rowLength];
  }

  public double[][] newRows(int count) {
    rowsMade.add(count);
    return new double[count][rowLength];
  }

  public double[][][] newRows(int groups, int count) {
    rowsMade.add((long) groups * count);
    return new double[groups][count][rowLength];
  }

  public double[][][][] newRows(int sets, int groups, int count) {
    rowsMade.add((long) sets * groups * count);
    return new double[sets][groups][count][rowLength];
  }

  /** How many rows have been made, for fields and for work. */
  public long rowsMade() {
    return rowsMade.sum();
  }
}
