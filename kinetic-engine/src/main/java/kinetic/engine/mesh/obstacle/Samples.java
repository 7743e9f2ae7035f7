package kinetic.engine.mesh.obstacle;

import java.util.LinkedHashMap;
import java.util.Map;
import kinetic.api.Grid;
import kinetic.engine.mesh.Field;
import kinetic.engine.mesh.Layout;

/** Scattered cells, of any rank, that are copied into packed rows together. */
public final class Samples {
  /** Stands for the row of a cell that another rank has. */
  private static final int REMOTE = -1;

  /** Numbers the cells as they are first named. */
  public static final class Builder {
    private final RemoteCells remote;
    private final Map<Cell, Integer> numbers = new LinkedHashMap<>();

    public Builder(RemoteCells remote) {
      this.remote = remote;
    }

    /** Takes a cell of the grid, or a ghost cell that this rank's boundary fills. */
    public int add(Cell cell) {
      return numbers.computeIfAbsent(remote.mask.wrapped(cell), _ -> numbers.size());
    }

    Grid grid() {
      return remote.layout.grid();
    }

    public Samples build() {
      return new Samples(remote, numbers);
    }
  }

  private final RemoteCells remote;
  private final int[] rows;
  private final int[] indices;

  private Samples(RemoteCells remote, Map<Cell, Integer> numbers) {
    this.remote = remote;
    Layout layout = remote.layout;
    rows = new int[numbers.size()];
    indices = new int[rows.length];
    numbers.forEach(
        (cell, n) -> {
          boolean own = remote.mask.within(cell).isIn(layout.block());
          rows[n] = own ? cell.row(layout) : REMOTE;
          indices[n] = own ? cell.index(layout) : remote.request(cell);
        });
  }

  public int count() {
    return rows.length;
  }

  /** Copies the cells of a field, after {@link RemoteCells#fetch} of the same. */
  public void gather(Field field, double[][] packed) {
    for (int n = 0; n < rows.length; n++) {
      double[][] source = rows[n] == REMOTE ? remote.values() : field.row(rows[n]);
      int i = indices[n];
      for (int v = 0; v < packed.length; v++) {
        packed[v][n] = source[v][i];
      }
    }
  }
}
