package kinetic.engine.io.view;

/** One variable on a slice, perhaps averaged to fewer points, from the bottom row up. */
public final class Plane {
  private final int width;
  private final double[] values;
  private final Extent extent;

  Plane(int width, double[] values, Extent extent) {
    this.width = width;
    this.values = values;
    this.extent = extent;
  }

  public int width() {
    return width;
  }

  public int height() {
    return values.length / width;
  }

  public double at(int x, int y) {
    return values[y * width + x];
  }

  /** The extremes of the cells, before any averaging. */
  public Extent extent() {
    return extent;
  }

  double atShares(double across, double up) {
    return at((int) (across * width), (int) (up * height()));
  }

  interface Region {
    boolean holds(int x, int y);
  }

  /**
   * The size of the gradient, by central differences that stay out of the solid, on a plane with
   * sides of these lengths.
   */
  Plane steepness(double across, double up, Region solid) {
    double[] sizes = new double[values.length];
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width; x++) {
        if (solid.holds(x, y)) {
          sizes[y * width + x] = Double.NaN;
          continue;
        }
        int below = y == 0 || solid.holds(x, y - 1) ? y : y - 1;
        int above = y == height() - 1 || solid.holds(x, y + 1) ? y : y + 1;
        int left = x == 0 || solid.holds(x - 1, y) ? x : x - 1;
        int right = x == width - 1 || solid.holds(x + 1, y) ? x : x + 1;
        sizes[y * width + x] =
            StrictMath.hypot(
                (at(right, y) - at(left, y)) / (Math.max(1, right - left) * across / width),
                (at(x, above) - at(x, below)) / (Math.max(1, above - below) * up / height()));
      }
    }
    return new Plane(width, sizes, Extent.of(sizes));
  }
}
