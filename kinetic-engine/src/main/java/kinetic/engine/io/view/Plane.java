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

  /** The size of the gradient, by central differences, on a plane with sides of these lengths. */
  Plane steepness(double across, double up) {
    double[] sizes = new double[values.length];
    for (int y = 0; y < height(); y++) {
      int below = Math.max(y - 1, 0);
      int above = Math.min(y + 1, height() - 1);
      for (int x = 0; x < width; x++) {
        int left = Math.max(x - 1, 0);
        int right = Math.min(x + 1, width - 1);
        sizes[y * width + x] =
            StrictMath.hypot(
                (at(right, y) - at(left, y)) / (Math.max(1, right - left) * across / width),
                (at(x, above) - at(x, below)) / (Math.max(1, above - below) * up / height()));
      }
    }
    return new Plane(width, sizes, Extent.of(sizes));
  }
}
