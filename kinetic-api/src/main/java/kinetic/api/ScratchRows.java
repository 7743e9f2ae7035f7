package kinetic.api;

/** Work rows that grow on demand, so that a part allocates only on its first calls. */
public final class ScratchRows {
  private double[][] rows;

  /** Creates {@code count} rows. */
  public ScratchRows(int count) {
    rows = new double[count][0];
  }

  /** Returns the rows, at least {@code length} long. Their content is unspecified. */
  public double[][] get(int length) {
    if (rows.length > 0 && rows[0].length < length) {
      rows = new double[rows.length][Math.max(length, rows[0].length + rows[0].length / 2)];
    }
    return rows;
  }
}
