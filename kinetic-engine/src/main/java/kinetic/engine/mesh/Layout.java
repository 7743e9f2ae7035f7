package kinetic.engine.mesh;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import kinetic.api.Grid;

/**
 * Where the cells of a rank's block and their ghost points lie in memory. A field is a list of rows
 * along x. All rows, work rows too, have one length and give a cell the same index.
 *
 * <p>A long block is stored in pieces along x, so that work rows stay short. Each piece has rows of
 * its own, whose ghost points along x are copies of the cells beside them.
 */
public final class Layout {
  /** The values in a cache line, and in the widest vector. */
  public static final int LINE = 8;

  /** An array's header takes two doubles, so this index starts a cache line in aligned objects. */
  public static final int ALIGNED_INDEX = 6;

  /** Longer blocks are stored in pieces of at most half as many cells. */
  private static final int LONGEST_WHOLE_ROW = 4096;

  private static final int LINE_BYTES = LINE * Double.BYTES;

  private final Grid grid;
  private final Block block;
  private final int ghosts;
  private final int first;
  private final int rowLength;
  private final int[] margins = new int[3];
  private final int rowsInPlane;
  private final int rowsInPiece;
  private final int pieceCells;
  private final int pieces;
  private final LongAdder bytesMade = new LongAdder();

  /** Lays out a block of a grid, with {@code ghosts} layers of points beyond each side. */
  public Layout(Grid grid, Block block, int ghosts) {
    this.grid = grid;
    this.block = block;
    this.ghosts = ghosts;
    Arrays.fill(margins, 0, grid.dimensions(), ghosts);
    first = ALIGNED_INDEX + LINE * Math.ceilDiv(Math.max(0, ghosts - ALIGNED_INDEX), LINE);
    pieceCells = cellsOfPiece(block.cells(0), ghosts);
    pieces = Math.ceilDiv(block.cells(0), pieceCells);
    // An odd number of cache lines keeps neighbouring rows off the same cache sets.
    int lines = Math.ceilDiv(first + pieceCells + ghosts - ALIGNED_INDEX, LINE) + 1;
    rowLength = ((lines | 1) - 1) * LINE + ALIGNED_INDEX;
    rowsInPlane = block.cells(1) + 2 * margins[1];
    rowsInPiece = rowsInPlane * (block.cells(2) + 2 * margins[2]);
  }

  /**
   * The last piece is at least half as long as the others, so that it can fill their ghost points.
   */
  private static int cellsOfPiece(int cells, int ghosts) {

    for (int width = LONGEST_WHOLE_ROW / 2;
        cells > LONGEST_WHOLE_ROW && width > 4 * ghosts;
        width -= LINE) {
      if ((cells - 1) % width >= width / 2) {
        return width;
      }
    }
    return cells;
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
  public int end(int row) {
    return first + Math.min(pieceCells, cells(0) - piece(row) * pieceCells);
  }

  public int pieces() {
    return pieces;
  }

  /** The piece that a row belongs to. */
  public int piece(int row) {
    return pieces == 1 ? 0 : row / rowsInPiece;
  }

  /** The piece that holds one of the block's cells along x, or a ghost point beyond its ends. */
  public int pieceOf(int cell) {
    return pieces == 1 ? 0 : Math.clamp(cell / pieceCells, 0, pieces - 1);
  }

  /** Where a range of the block's cells along x leaves the piece in which it starts. */
  public int endOfStretch(int from, int to) {
    int next = pieceOf(from) + 1;
    return next == pieces ? to : Math.min(to, next * pieceCells);
  }

  /** The index of one of the block's cells along x, in the rows of its piece. */
  public int index(int cell) {
    return first + cell - pieceOf(cell) * pieceCells;
  }

  /** The block's cell along x that an index of a row stands for. */
  public int cell(int row, int index) {
    return piece(row) * pieceCells + index - first;
  }

  /** What a move to the next piece adds to the number of the row. */
  public int pieceStep() {
    return rowsInPiece;
  }

  public int rowLength() {
    return rowLength;
  }

  /** The most points in a line of ghost points along a side. */
  public int longestLine() {
    return dimensions() == 1
        ? 1
        : Math.max(pieceCells, Math.min(cells(1), LONGEST_WHOLE_ROW)) + 2 * ghosts;
  }

  /** The number of rows, ghost rows included. */
  public int rowCount() {
    return rowsInPiece * pieces;
  }

  /** The memory of one variable of one field, which may be far more than any machine has. */
  public double bytesOfVariable() {
    return (rowLength + 2.0) * Double.BYTES * pieces * rowsInPlane * (cells(2) + 2.0 * margins[2]);
  }

  /** The number of the row that holds the block's cell (i, j, k). */
  public int row(int i, int j, int k) {
    return rowOfPiece(pieceOf(i), j, k);
  }

  public int rowOfPiece(int piece, int j, int k) {
    return piece * rowsInPiece + (k + margins[2]) * rowsInPlane + j + margins[1];
  }

  /** The position of a row along axis 1 or 2. */
  public int position(int row, int axis) {
    return (axis == 1 ? row % rowsInPlane : row % rowsInPiece / rowsInPlane) - margins[axis];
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

  /** The numbers of the rows that hold cells, in the order of the grid's cells. */
  public int[] cellRows() {
    return IntStream.range(0, pieces * cells(1) * cells(2))
        .map(n -> rowOfPiece(n % pieces, n / pieces % cells(1), n / pieces / cells(1)))
        .toArray();
  }

  public double[] newRow() {
    count(1, 1);
    return new double[rowLength];
  }

  public double[][] newRows(int count) {
    count(1, count);
    return new double[count][rowLength];
  }

  public double[][][] newRows(int groups, int count) {
    count(groups, count);
    return new double[groups][count][rowLength];
  }

  public double[][][][] newRows(int sets, int groups, int count) {
    count((long) sets * groups, count);
    return new double[sets][groups][count][rowLength];
  }

  /** A work row of another length than the layout's. */
  public double[] newRowOf(int length) {
    bytesMade.add((length + 2L) * Double.BYTES);
    return new double[length];
  }

  /** A byte for each point of the layout, by row. */
  public byte[][] newMarks() {
    bytesMade.add(rowCount() * (rowLength + (long) LINE_BYTES));
    return new byte[rowCount()][rowLength];
  }

  /** The array that holds a group of rows takes a cache line too. */
  private void count(long groups, int rows) {
    bytesMade.add(groups * (rows * (rowLength + 2L) * Double.BYTES + LINE_BYTES));
  }

  /** The memory of the rows that have been made, for fields and for work. */
  public double bytesMade() {
    return bytesMade.doubleValue();
  }
}
