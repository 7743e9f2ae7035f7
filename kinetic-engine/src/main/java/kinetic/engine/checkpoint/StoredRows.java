package kinetic.engine.checkpoint;

import java.util.ArrayList;
import java.util.List;
import kinetic.engine.grid.Field;
import kinetic.engine.grid.Layout;
import kinetic.engine.grid.State;

/**
 * The rows of a state in the order of a checkpoint: by field, variable, z and y.
 *
 * @param from the index of the first cell in each row
 * @param length the number of cells in each row
 */
public record StoredRows(List<double[]> rows, int from, int length) {
  public static StoredRows of(State state, Layout layout, int variables) {
    List<double[]> rows = new ArrayList<>();
    int[] cellRows = layout.cellRows();
    for (Field field : state.fields()) {
      for (int variable = 0; variable < variables; variable++) {
        for (int row : cellRows) {
          rows.add(field.row(row)[variable]);
        }
      }
    }
    return new StoredRows(rows, layout.first(), layout.cells(0));
  }

  public long valueCount() {
    return (long) rows.size() * length;
  }
}
