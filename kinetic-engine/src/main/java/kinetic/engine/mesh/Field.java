package kinetic.engine.mesh;

import java.util.function.Supplier;
import java.util.stream.Stream;

/** Several variables at every point of a layout. */
public final class Field {
  private final double[][][] rows;

  public Field(Layout layout, int variables) {
    rows = layout.newRows(layout.rowCount(), variables);
  }

  /** A field in which each row is the same memory as the row that {@code homes} names for it. */
  public Field(Layout layout, int variables, int[] homes) {
    rows = new double[homes.length][][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = homes[row] == row ? layout.newRows(variables) : rows[homes[row]];
    }
  }

  public static Field[] several(int count, Supplier<Field> field) {
    return Stream.generate(field).limit(count).toArray(Field[]::new);
  }

  /** One array for each variable. */
  public double[][] row(int row) {
    return rows[row];
  }
}
