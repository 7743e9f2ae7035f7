package kinetic.engine.grid;

import java.util.stream.Stream;

/** Several variables at every point of a layout. */
public final class Field {
  private final double[][][] rows;

  public Field(Layout layout, int variables) {
    rows = layout.newRows(layout.rowCount(), variables);
  }

  public static Field[] several(int count, Layout layout, int variables) {
    return Stream.generate(() -> new Field(layout, variables)).limit(count).toArray(Field[]::new);
  }

  /** One array for each variable. */
  public double[][] row(int row) {
    return rows[row];
  }
}
