package kinetic.engine.io.frame;

import java.util.List;
import java.util.stream.IntStream;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.mesh.Block;
import kinetic.engine.mesh.Split;
import kinetic.engine.parallel.Ranks;

/**
 * The cells {@code from <= i < to} of some consecutive rows of the grid, which their owners send to
 * the leader.
 *
 * @param firstRow counts the grid's rows with y varying fastest
 */
public record RowBatch(CellValues values, int from, int to, long firstRow, int rows) {
  private static final List<CellValues> KINDS = List.of(CellValues.values());

  /** Reads what {@link #numbers} gave. */
  public static RowBatch of(long values, long from, long to, long firstRow, long rows) {
    return new RowBatch(KINDS.get((int) values), (int) from, (int) to, firstRow, (int) rows);
  }

  public long[] numbers() {
    return new long[] {KINDS.indexOf(values), from, to, firstRow, rows};
  }

  int width() {
    return to - from;
  }

  boolean holds(int start, int end, long row) {
    return start >= from && end <= to && row >= firstRow && row < endRow();
  }

  long endRow() {
    return firstRow + rows;
  }

  /** The rows of this batch, counted from its first, of which a block has cells. */
  private int[] rowsIn(Block block, int height) {
    boolean apart =
        widthIn(block) <= 0
            || block.end(2) <= firstRow / height
            || block.start(2) > (endRow() - 1) / height;
    return IntStream.range(0, apart ? 0 : rows)
        .filter(
            n ->
                block.contains(1, (int) ((firstRow + n) % height))
                    && block.contains(2, (int) ((firstRow + n) / height)))
        .toArray();
  }

  private int widthIn(Block block) {
    return Math.min(to, block.end(0)) - Math.max(from, block.start(0));
  }

  /** Sends this rank's cells, if it has any. */
  public void send(OwnCells own, Split split, Ranks ranks, int leader, int variables) {
    double[][] packed = pack(own, split, variables);
    for (double[] variable : packed) {
      ranks.send(leader, variable, variable.length);
    }
  }

  private double[][] pack(OwnCells own, Split split, int variables) {
    int height = split.grid().cells(1);
    int[] held = rowsIn(own.block(), height);
    int width = Math.max(0, widthIn(own.block()));
    int start = Math.max(from, own.block().start(0));
    double[][] packed = new double[variables][held.length * width];
    for (int n = 0; n < held.length; n++) {
      long row = firstRow + held[n];
      own.read(
          values,
          start,
          start + width,
          (int) (row % height),
          (int) (row / height),
          packed,
          n * width);
    }
    return packed;
  }

  /** Returns the whole batch, by variable and then row by row. */
  public double[][] collect(OwnCells own, Split split, Ranks ranks, int variables) {
    double[][] all = new double[variables][rows * width()];
    for (int rank = 0; rank < split.ranks(); rank++) {
      Block block = split.blockOf(rank);
      int[] held = rowsIn(block, split.grid().cells(1));
      int width = Math.max(0, widthIn(block));
      int start = Math.max(0, block.start(0) - from);
      double[][] packed =
          rank == ranks.rank()
              ? pack(own, split, variables)
              : new double[variables][held.length * width];
      for (int variable = 0; variable < variables; variable++) {
        if (rank != ranks.rank()) {
          ranks.receive(rank, packed[variable], packed[variable].length);
        }
        for (int n = 0; n < held.length; n++) {
          System.arraycopy(
              packed[variable], n * width, all[variable], held[n] * width() + start, width);
        }
      }
    }
    return all;
  }
}
