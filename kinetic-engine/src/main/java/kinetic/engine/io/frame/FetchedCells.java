package kinetic.engine.io.frame;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import kinetic.api.Grid;
import kinetic.engine.diagnostic.CellValues;
import kinetic.engine.io.Stretches;

/**
 * Reads a split grid on the leader, which holds one small batch of rows at a time. Batches grow
 * while rows are read in order, so a whole frame takes few messages and a slice fetches little.
 */
public final class FetchedCells implements Cells {
  private static final int MOST_CELLS = Stretches.LONGEST;

  private record Fetched(RowBatch batch, List<double[]> variables) {}

  private final Grid grid;
  private final Function<RowBatch, double[][]> fetch;
  private final Map<CellValues, Fetched> latest = new EnumMap<>(CellValues.class);

  public FetchedCells(Grid grid, Function<RowBatch, double[][]> fetch) {
    this.grid = grid;
    this.fetch = fetch;
  }

  @Override
  public void read(
      CellValues values, int from, int to, int j, int k, double[][] variables, int at) {
    Objects.checkFromToIndex(from, to, grid.cells(0));
    long row =
        (long) Objects.checkIndex(k, grid.cells(2)) * grid.cells(1)
            + Objects.checkIndex(j, grid.cells(1));
    Fetched fetched = latest.get(values);
    if (fetched == null || !fetched.batch().holds(from, to, row)) {
      int wanted =
          fetched != null && fetched.batch().endRow() == row ? 4 * fetched.batch().rows() : 1;
      long left = (long) grid.cells(1) * grid.cells(2) - row;
      int rows = Math.clamp(Math.min(left, MOST_CELLS / Math.max(1, to - from)), 1, wanted);
      RowBatch batch = new RowBatch(values, from, to, row, rows);
      fetched = new Fetched(batch, List.of(fetch.apply(batch)));
      latest.put(values, fetched);
    }
    RowBatch batch = fetched.batch();
    int start = (int) (row - batch.firstRow()) * batch.width() + from - batch.from();
    int count = Math.min(variables.length, fetched.variables().size());
    for (int variable = 0; variable < count; variable++) {
      System.arraycopy(
          fetched.variables().get(variable), start, variables[variable], at, to - from);
    }
  }
}
