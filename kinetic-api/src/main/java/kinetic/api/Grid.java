package kinetic.api;

/**
 * A uniform grid of one to three dimensions, whose last axis may be a radius. Values live at the
 * cell centres.
 */
public final class Grid {
  private final double[] lower;
  private final double[] upper;
  private final int[] cells;
  private final Geometry geometry;

  /**
   * Creates a Cartesian grid from one entry for each dimension.
   *
   * @throws IllegalArgumentException unless there are one to three intervals, each with a finite,
   *     positive length and at least one cell
   */
  public Grid(double[] lower, double[] upper, int[] cells) {
    this(lower, upper, cells, Geometry.CARTESIAN);
  }

  /**
   * Creates a grid of any geometry.
   *
   * @throws IllegalArgumentException as above, if the geometry has no such number of dimensions, or
   *     if a radius is negative
   */
  public Grid(double[] lower, double[] upper, int[] cells, Geometry geometry) {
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
    this.geometry = geometry;
    if (geometry == Geometry.SPHERICAL && cells.length > 1) {
      throw new IllegalArgumentException(
          "a spherical grid has one dimension (a cylindrical one in 2D can hold a sphere)");
    }
    if (geometry == Geometry.CYLINDRICAL && cells.length > 2) {
      throw new IllegalArgumentException("a cylindrical grid has one or two dimensions");
    }
    if (radialAxis() >= 0 && lower[radialAxis()] < 0) {
      throw new IllegalArgumentException(
          "%s is the radius of a %s grid, and has to start at 0 or above"
              .formatted(axisName(radialAxis()), geometry.key()));
    }
  }

  /** What the coordinates mean. */
  public Geometry geometry() {
    return geometry;
  }

  /** The axis that is a radius, or -1 on a Cartesian grid. */
  public int radialAxis() {
    return geometry == Geometry.CARTESIAN ? -1 : cells.length - 1;
  }

  /** Whether there is a radius, and it starts at 0. */
  public boolean startsAtAxis() {
    return radialAxis() >= 0 && lower[radialAxis()] == 0;
  }

  /**
   * What a point at a radius stands for: a circle of 2 pi r, a sphere of 4 pi r^2, or 1 on a
   * Cartesian grid. An area in the grid's coordinates, times this, is the true area.
   */
  public double circumference(double radius) {
    return switch (geometry) {
      case CARTESIAN -> 1;
      case CYLINDRICAL -> 2 * Math.PI * radius;
      case SPHERICAL -> 4 * Math.PI * radius * radius;
    };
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

  /** The product of the spacings: on a Cartesian grid, the length, area or volume of a cell. */
  public double cellVolume() {
    double volume = 1;
    for (int axis = 0; axis < cells.length; axis++) {
      volume *= spacing(axis);
    }
    return volume;
  }

  /**
   * The true volume of the cells with an index along the {@link #radialAxis()}: that of a whole
   * ring or shell, and on a cylindrical line of unit length. A Cartesian grid ignores the index.
   */
  public double cellVolume(int radialIndex) {
    if (geometry == Geometry.CARTESIAN) {
      return cellVolume();
    }
    double width = spacing(radialAxis());
    double bulge = geometry == Geometry.SPHERICAL ? Math.PI / 3 * width * width : 0;
    return cellVolume() * (circumference(centre(radialAxis(), radialIndex)) + bulge);
  }

  /** The coordinate of the centre of cell {@code index}, which may lie outside the grid. */
  public double centre(int axis, int index) {
    // Weighing both ends alike gives mirror-image cells exactly opposite coordinates.
    double halves = 2.0 * cells[axis];
    double below = 2.0 * index + 1;
    return (lower[axis] * (halves - below) + upper[axis] * below) / halves;
  }
}
