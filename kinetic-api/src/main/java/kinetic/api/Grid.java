package kinetic.api;

/** A uniform Cartesian grid of one to three dimensions. Values live at the cell centres. */
public final class Grid {
  private final double[] lower;
  private final double[] upper;
  private final int[] cells;

  /**
   * Creates a grid from one entry for each dimension.
   *
   * @throws IllegalArgumentException unless there are one to three intervals, each with a finite,
   *     positive length and at least one cell
   */
  public Grid(double[] lower, double[] upper, int[] cells) {
    if (cells.length < 1
        || cells.length > 3
        || lower.length != cells.length
        || upper.length != cells.length) {
      throw new IllegalArgumentException(
          "lower, upper and cells need the same number of entries: 1, 2 or 3");
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.cells = cells.clone();
    for (int axis = 0; axis < cells.length; axis++) {
      if (cells[axis] < 1 || !Range.above(0).contains(spacing(axis))) {
        throw new IllegalArgumentException(
            "the %s axis needs upper above lower, and at least one cell".formatted(axisName(axis)));
      }
    }
  }

  /** The name of an axis: x, y or z. */
  public static String axisName(int axis) {
    return "xyz".substring(axis, axis + 1);
  }

  /** The number of axes. */
  public int dimensions() {
    return cells.length;
  }

  /** The coordinate of the lower side of an axis. */
  public double lower(int axis) {
    return lower[axis];
  }

  /** The coordinate of the upper side of an axis. */
  public double upper(int axis) {
    return upper[axis];
  }

  /** The number of cells along an axis, which is 1 for an axis that the grid lacks. */
  public int cells(int axis) {
    return axis < cells.length ? cells[axis] : 1;
  }

  /** The number of cells in the grid. */
  public long cellCount() {
    return Math.multiplyExact((long) cells(0) * cells(1), cells(2));
  }

  /** The width of a cell along an axis. */
  public double spacing(int axis) {
    return (upper[axis] - lower[axis]) / cells[axis];
  }

  /** The length, area or volume of a cell. */
  public double cellVolume() {
    double volume = 1;
    for (int axis = 0; axis < cells.length; axis++) {
      volume *= spacing(axis);
    }
    return volume;
  }

  /** The coordinate of the centre of cell {@code index}, which may lie outside the grid. */
  public double centre(int axis, int index) {
    // Weighing both ends alike gives mirror-image cells exactly opposite coordinates.
    double halves = 2.0 * cells[axis];
    double below = 2.0 * index + 1;
    return (lower[axis] * (halves - below) + upper[axis] * below) / halves;
  }
}
